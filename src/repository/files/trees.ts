// Git's trees, whoever serves them. Each is fetched once, and known by its id in every commit that has it.
import { remember } from '../../memory/memory.js'
import type { Answers, Memory } from '../memory.js'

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
  /** `id` is a tree's or, where `path` is empty, a commit's. */
  listTree(id: string, path: string): Promise<Entry[]>
  /** With all below it, for a store in which each question is dear. `undefined` means that the listing was cut short. */
  listDeep?(id: string): Promise<Entry[] | undefined>
  /** `path` is for messages. */
  readBlob(id: string, path: string): Promise<Uint8Array>
  /** The file, where one question gets it with no trees. `undefined` proves nothing. */
  readDirectly?(commit: string, path: string): Promise<Uint8Array | undefined>
  /** The names in a folder, likewise. */
  listDirectly?(commit: string, directory: string): Promise<string[] | undefined>
  /** Says that these blobs will be read, to a store that gets many as cheaply as one. */
  readonly readAhead?: (ids: readonly string[]) => Promise<void>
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
  readonly #folders: Map<string, Folder>
  readonly #flatLoads: Answers<Folder>
  readonly #deepLoads: Answers<void>
  readonly #files: Answers<readonly Entry[]>

  /** `name` is the store's, in `memory`. */
  constructor(store: ObjectStore, memory: Memory, name: string) {
    this.#store = store
    this.#folders = memory.shared(`${name} folders`, () => new Map<string, Folder>())
    this.#flatLoads = memory.answers(`${name} trees`)
    this.#deepLoads = memory.answers(`${name} deep trees`)
    this.#files = memory.answers(`${name} files`)
  }

  /** The folder, if it costs nothing. */
  known(id: string): Folder | undefined {
    return this.#folders.get(id)
  }

  /** `path` is for messages. */
  async folder(id: string, path: string): Promise<Folder> {
    return (
      this.#folders.get(id) ??
      this.#flatLoads.get(id, async () => {
        const folder = new Map<string, Entry>()
        for (const entry of await this.#store.listTree(id, path)) folder.set(entry.path, entry)
        this.#folders.set(id, folder)
        return folder
      })
    )
  }

  /** Fetches a tree with all those below it, where one listing can hold them. */
  #loadDeep(id: string): Promise<void> {
    return this.#deepLoads.get(id, async () => {
      const entries = await this.#store.listDeep?.(id)
      if (!entries) return
      const byPath = new Map<string, Map<string, Entry>>()
      const at = (path: string): Map<string, Entry> => remember(byPath, path, () => new Map<string, Entry>())
      this.#folders.set(id, at(''))
      for (const entry of entries) {
        const slash = entry.path.lastIndexOf('/')
        at(entry.path.slice(0, Math.max(slash, 0))).set(entry.path.slice(slash + 1), entry)
        if (entry.mode !== FOLDER) continue
        this.#folders.set(entry.id, at(entry.path))
        if (!this.#deepLoads.has(entry.id)) void this.#deepLoads.get(entry.id, () => Promise.resolve())
      }
    })
  }

  async #open(id: string | undefined, path: string): Promise<Folder> {
    if (id === undefined) return new Map()
    if (this.#store.listDeep) await this.#loadDeep(id)
    return this.folder(id, path)
  }

  /** All below a tree but folders and submodules, with paths that start with `directory`. */
  files(id: string, directory = ''): Promise<readonly Entry[]> {
    return this.#files.get(`${id} ${directory}`, async () => {
      const parts: Promise<readonly Entry[]>[] = []
      const own: Entry[] = []
      for (const [name, entry] of await this.#open(id, directory)) {
        const path = joinPath(directory, name)
        if (entry.mode === FOLDER) parts.push(this.files(entry.id, path))
        else if (entry.mode !== SUBMODULE) own.push({ path, mode: entry.mode, id: entry.id })
        // Where each question is dear, they are put one at a time.
        if (this.#store.listDeep) await parts.at(-1)
      }
      for (const part of await Promise.all(parts)) for (const entry of part) own.push(entry)
      return own
    })
  }

  /** What differs between two trees, other than folders, with paths from their top. */
  async difference(before: string, after: string): Promise<Entry[]> {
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
