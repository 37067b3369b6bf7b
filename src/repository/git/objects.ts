// Trees and files, from a clone or from the scratch repository.
import { tooLarge } from '../../manifest/error.js'
import { quote } from '../../text/quote.js'
import type { Entry, ObjectStore } from '../files/trees.js'
import type { GitObject, ObjectReader } from './batch.js'
import type { GitSource } from './source.js'
import { OBJECT_ID, RepositoryError, shortId } from '../repository.js'

/** Fetches objects that are missing. */
type Supply = (ids: readonly string[], areCommits: boolean) => Promise<void>

/** Each is "MODE NAME\0" and the bytes of an id. */
function entriesOf(tree: Buffer, idBytes: number): Entry[] {
  const entries: Entry[] = []
  const [text, hex] = [tree.toString('latin1'), tree.toString('hex')]
  for (let at = 0, end; (end = text.indexOf('\0', at)) >= 0; at = end + 1 + idBytes) {
    const start = text.indexOf(' ', at) + 1
    const name = text.slice(start, end)
    entries.push({
      path: /[\x80-\xff]/.test(name) ? tree.toString('utf8', start, end) : name,
      mode: parseInt(text.slice(at, start), 8),
      id: hex.slice(2 * (end + 1), 2 * (end + 1 + idBytes)),
    })
  }
  return entries
}

export class GitObjects implements ObjectStore {
  readonly #git: GitSource
  readonly #reader: ObjectReader
  readonly #supply: Supply | undefined
  readonly readAhead?: (ids: readonly string[]) => Promise<void>

  constructor(git: GitSource, reader: ObjectReader, supply?: Supply) {
    this.#git = git
    this.#reader = reader
    this.#supply = supply
    if (supply) this.readAhead = (ids) => supply(ids, false)
  }

  async listTree(id: string, path: string): Promise<Entry[]> {
    const name = OBJECT_ID.test(id) ? id : await this.#git.requireCommit(id)
    const tree = (await this.#reader.read(`${name}^{tree}`)) ?? (await this.#fetchTree(name, path === ''))
    if (tree?.bytes) return entriesOf(tree.bytes, tree.id.length / 2)
    if (tree) throw tooLarge(path || '.')
    if (path === '') await this.#git.requireCommit(id)
    throw this.#unfetched(path === '' ? `list the files of ${shortId(id)}` : `list ${quote(path)}`)
  }

  async readBlob(id: string, path: string): Promise<Uint8Array> {
    const blob = await this.#read(id, false)
    if (!blob) throw this.#unfetched(`read ${quote(path)}`)
    if (!blob.bytes) throw tooLarge(path)
    return blob.bytes
  }

  async #fetchTree(id: string, isCommit: boolean): Promise<GitObject | undefined> {
    if (!this.#supply) return undefined
    const object = await this.#read(id, isCommit)
    const tree = object?.type === 'commit' ? /^tree (\w+)/.exec(object.bytes?.toString() ?? '')?.[1] : undefined
    return tree === undefined ? (object?.type === 'tree' ? object : undefined) : this.#read(tree, false)
  }

  async #read(id: string, isCommit: boolean): Promise<GitObject | undefined> {
    const object = await this.#reader.read(id)
    if (object || !this.#supply) return object
    await this.#supply([id], isCommit)
    return this.#reader.read(id)
  }

  #unfetched(doing: string): RepositoryError {
    return new RepositoryError(`Cannot ${doing}: the clone has not fetched it.`, this.#git.clone.cures.fetchFiles)
  }
}
