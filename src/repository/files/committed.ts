// The files of commits. Links and submodules are handled here, so that a clone and the API cannot disagree on them.
import { outside } from '../../manifest/error.js'
import { quote } from '../../text/quote.js'
import { baseName, FOLDER, joinPath, LINK, parentOf, SUBMODULE, Trees, type Entry, type ObjectStore } from './trees.js'
import type { Answers, Memory } from '../memory.js'
import { FinalError } from '../repository.js'

/** As in Linux and in git. */
const MOST_LINKS = 40
const MOST_KEPT_BYTES = 64 * 2 ** 20
/** After this many files of one name, the caller is going through packages, and will want the rest too. */
const FEW_NAMESAKES = 4

function inSubmodule(path: string, submodule: string): FinalError {
  return new FinalError(
    `${quote(path)} is in the submodule ${quote(submodule)}, whose files belong to another repository.`,
    'Run the check in that repository, or name a file of this one.',
  )
}

export class CommittedFiles {
  readonly trees: Trees
  readonly #store: ObjectStore
  /** By `COMMIT:PATH`, and by a blob's id. */
  readonly #contents: Answers<Uint8Array | undefined>
  readonly #listings: Answers<string[] | undefined>
  readonly #batches: Answers<void>
  readonly #namesakes = new Map<string, number>()
  #room = MOST_KEPT_BYTES

  /** `name` is the store's, in `memory`. */
  constructor(store: ObjectStore, memory: Memory, name: string) {
    this.#store = store
    this.trees = new Trees(store, memory, name)
    this.#contents = memory.answers(`${name} contents`)
    this.#listings = memory.answers(`${name} listings`)
    this.#batches = memory.answers(`${name} batches`)
  }

  async read(commit: string, path: string): Promise<Uint8Array | undefined> {
    if (this.#store.readAhead) await this.#readAhead(commit, baseName(path))
    if (!this.#store.readDirectly) return this.#readThroughTrees(commit, path)
    return this.#keep(`${commit}:${path}`, async () => {
      if (this.#needsTrees(commit, path)) {
        const isListed = this.#listings.has(`${commit}:${parentOf(path)}`)
        if (isListed && (await this.#isPlainlyAbsent(commit, path))) return undefined
        const direct = await this.#store.readDirectly?.(commit, path)
        if (direct || (await this.#isPlainlyAbsent(commit, path))) return direct
      }
      return this.#readThroughTrees(commit, path)
    })
  }

  async #readThroughTrees(commit: string, path: string): Promise<Uint8Array | undefined> {
    const entry = await this.#find(commit, path)
    return !entry || entry.mode === FOLDER || entry.mode === SUBMODULE ? undefined : this.#blob(entry)
  }

  async list(commit: string, directory: string): Promise<string[]> {
    const direct = await this.#listDirectly(commit, directory)
    if (direct) return direct
    const entry = await this.#find(commit, directory)
    if (entry?.mode === SUBMODULE) throw inSubmodule(directory, entry.path)
    return entry?.mode === FOLDER ? [...(await this.trees.folder(entry.id, entry.path)).keys()] : []
  }

  async realPath(commit: string, path: string): Promise<string | undefined> {
    return (await this.#find(commit, path))?.path
  }

  async listAll(commit: string): Promise<string[]> {
    return (await this.trees.files(commit)).map(({ path }) => path).sort()
  }

  /** `undefined` leaves the question to the trees. */
  async #listDirectly(commit: string, directory: string): Promise<string[] | undefined> {
    if (!this.#store.listDirectly || !this.#needsTrees(commit, joinPath(directory, '*'))) return undefined
    return this.#listings.get(`${commit}:${directory}`, async () => {
      const names = await this.#store.listDirectly?.(commit, directory)
      return names ?? (directory !== '' && (await this.#isPlainlyAbsent(commit, directory)) ? [] : undefined)
    })
  }

  /** Whether a folder on the way lacks the next name, so that no link can lead to it. */
  async #isPlainlyAbsent(commit: string, path: string): Promise<boolean> {
    const names = await this.#listDirectly(commit, parentOf(path))
    return names?.includes(baseName(path)) === false
  }

  #keep(key: string, read: () => Promise<Uint8Array | undefined>): Promise<Uint8Array | undefined> {
    return this.#contents.get(key, async () => {
      const bytes = await read()
      if (bytes && bytes.length > this.#room) this.#contents.delete(key)
      else this.#room -= bytes?.length ?? 0
      return bytes
    })
  }

  #blob({ id, path }: Entry): Promise<Uint8Array | undefined> {
    return this.#keep(id, () => this.#store.readBlob(id, path))
  }

  async #readAhead(commit: string, name: string): Promise<void> {
    const key = `${commit}:${name}`
    const count = (this.#namesakes.get(key) ?? 0) + 1
    this.#namesakes.set(key, count)
    if (count <= FEW_NAMESAKES) return
    await this.#batches.get(key, async () => {
      const wanted = (await this.trees.files(commit)).filter(
        ({ id, path }) => baseName(path) === name && !this.#contents.has(id),
      )
      await this.#store.readAhead?.([...new Set(wanted.map(({ id }) => id))])
    })
  }

  /** Whether a plain path leads through a folder that has not been fetched. */
  #needsTrees(commit: string, path: string): boolean {
    const names = path.split('/')
    if (names.some((name) => name === '' || name === '.' || name === '..')) return false
    let id = commit
    for (const name of names) {
      const folder = this.trees.known(id)
      if (!folder) return true
      const entry = folder.get(name)
      if (entry?.mode !== FOLDER) return false
      id = entry.id
    }
    return false
  }

  /** What is at `path` once all links are followed, with its real path. A link that leads nowhere is nothing. */
  async #find(commit: string, path: string): Promise<Entry | undefined> {
    const root: Entry = { path: '', mode: FOLDER, id: commit }
    const trail: Entry[] = []
    const ahead = path.split('/').reverse()
    let links = 0
    for (let name = ahead.pop(); name !== undefined; name = ahead.pop()) {
      if (name === '' || name === '.') continue
      const here = trail.at(-1) ?? root
      if (here.mode === SUBMODULE) throw inSubmodule(path, here.path)
      if (here.mode !== FOLDER) return undefined
      if (name === '..') {
        if (!trail.pop()) throw outside(path)
        continue
      }
      const listed = (await this.trees.folder(here.id, here.path)).get(name)
      if (!listed) return undefined
      const entry = { ...listed, path: joinPath(here.path, name) }
      if (entry.mode !== LINK) {
        trail.push(entry)
        continue
      }
      if (++links > MOST_LINKS) return undefined
      const target = new TextDecoder().decode(await this.#blob(entry))
      if (target.startsWith('/')) throw outside(path)
      for (const step of target.split('/').reverse()) ahead.push(step)
    }
    return trail.at(-1) ?? root
  }
}
