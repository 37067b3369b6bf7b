// Git's trees, whoever serves them. Each is fetched once, and known by its id in every commit that has it.
import { quote } from '../../text/quote.js'
import { remember, RepositoryError } from '../repository.js'

export const FOLDER = 0o040000
export const LINK = 0o120000
export const SUBMODULE = 0o160000

export interface Entry {
  /** From the tree that was listed. */
  readonly path: string
  readonly mode: number
  readonly id: string
}

/** Entries by name. */
export type Folder = ReadonlyMap<string, Entry>

/** A clone or the API, as a store of trees and files. */
export interface ObjectStore {
  /** `id` is a tree's or a commit's. `undefined` means that the listing was cut short. */
  listTree(id: string, isRecursive: boolean): Promise<Entry[] | undefined>
  /** `path` is for messages. */
  readBlob(id: string, path: string): Promise<Uint8Array>
  /** The file, where one question gets it with no trees. `undefined` proves nothing. */
  readDirectly(commit: string, path: string): Promise<Uint8Array | undefined>
  /** The names in a folder, likewise. */
  listDirectly?(commit: string, directory: string): Promise<string[] | undefined>
  /** Those of the blobs that can be had at once, up to `mostBytes` in all. */
  readBlobs?(ids: readonly string[], mostBytes: number): Promise<Map<string, Uint8Array>>
}

export function joinPath(directory: string, name: string): string {
  return directory === '' ? name : `${directory}/${name}`
}

export function parentOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf('/'), 0))
}

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1)
}

export class Trees {
  readonly #store: ObjectStore
  readonly #folders = new Map<string, Folder>()
  readonly #flatListings = new Map<string, Promise<Entry[] | undefined>>()
  readonly #deepLoads = new Map<string, Promise<void>>()

  constructor(store: ObjectStore) {
    this.#store = store
  }

  /** The folder, if it costs nothing. */
  known(id: string): Folder | undefined {
    return this.#folders.get(id)
  }

  /** `path` is for messages. */
  async folder(id: string, path: string): Promise<Folder> {
    const known = this.#folders.get(id)
    if (known) return known
    const entries = await remember(this.#flatListings, id, () => this.#store.listTree(id, false))
    if (entries) return remember(this.#folders, id, () => new Map(entries.map((entry) => [entry.path, entry])))
    throw new RepositoryError(
      `The folder ${quote(path || '.')} has more entries than GitHub will list.`,
      'Check out the repository with "fetch-depth: 0".',
    )
  }

  /** Fetches a tree with all those below it, where one listing can hold them. */
  #loadDeep(id: string): Promise<void> {
    return remember(this.#deepLoads, id, async () => {
      const entries = await this.#store.listTree(id, true)
      if (!entries) return
      const byPath = new Map<string, Map<string, Entry>>()
      const at = (path: string): Map<string, Entry> => remember(byPath, path, () => new Map<string, Entry>())
      this.#folders.set(id, at(''))
      for (const entry of entries) {
        const slash = entry.path.lastIndexOf('/')
        at(entry.path.slice(0, Math.max(slash, 0))).set(entry.path.slice(slash + 1), entry)
        if (entry.mode !== FOLDER) continue
        this.#folders.set(entry.id, at(entry.path))
        this.#deepLoads.set(entry.id, Promise.resolve())
      }
    })
  }

  async #open(id: string | undefined, path: string): Promise<Folder> {
    if (id === undefined) return new Map()
    await this.#loadDeep(id)
    return this.folder(id, path)
  }

  /** What differs between two trees, other than folders, with paths from their top. `undefined` is an empty tree. */
  async difference(before: string | undefined, after: string): Promise<Entry[]> {
    const found: Entry[] = []
    const treeOf = (entry: Entry | undefined): string | undefined => (entry?.mode === FOLDER ? entry.id : undefined)
    const descend = async (oldId: string | undefined, newId: string | undefined, directory: string): Promise<void> => {
      const [older, newer] = [await this.#open(oldId, directory), await this.#open(newId, directory)]
      for (const name of new Set([...older.keys(), ...newer.keys()])) {
        const [was, is] = [older.get(name), newer.get(name)]
        if (was?.id === is?.id && was?.mode === is?.mode) continue
        const path = joinPath(directory, name)
        const leaf = [is, was].find((entry) => entry && entry.mode !== FOLDER)
        if (leaf) found.push({ ...leaf, path })
        if (treeOf(was) !== treeOf(is)) await descend(treeOf(was), treeOf(is), path)
      }
    }
    await descend(before, after, '')
    return found
  }
}
