// Trees and files, from GitHub's API.
import { LARGEST_FILE, tooLarge } from '../../manifest/error.js'
import { quote } from '../../text/quote.js'
import type { Entry, ObjectStore } from '../files/trees.js'
import type { GitHubClient, Request } from './client.js'
import { hasStatus } from './error.js'
import { encodeRef } from './paths.js'
import { idOf, json, text, type Json } from './replies.js'
import { RepositoryError, shortId } from '../repository.js'

/** Half of what a job's token may ask in an hour. */
const MOST_TREES = 500
/** A `contents` listing ends here, without saying so. */
const MOST_LISTED = 1000

/** A `contents` reply is a list for a folder, and has shapes of its own for a link and a submodule. */
function decodeContents(body: Buffer): Json {
  const entry = json(body)
  if (Array.isArray(entry)) return { type: 'dir', names: entry.map((item: Json) => text(item.name)) }
  if (text(entry.type) === 'file') text(entry.content)
  return entry
}

function contentsPath(commit: string, path: string): string {
  return `contents${path && '/'}${encodeRef(path)}?ref=${encodeURIComponent(commit)}`
}

function decodeBlob(body: Buffer): Buffer | undefined {
  const { content, size } = json(body)
  const bytes = Buffer.from(text(content), 'base64')
  return bytes.length === size ? bytes : undefined
}

export class GitHubObjects implements ObjectStore {
  readonly #client: GitHubClient
  /** What the trees said of their blobs, so that one too large is never fetched. */
  readonly #largeBlobs = new Set<string>()
  #treeCount = 0

  constructor(client: GitHubClient) {
    this.#client = client
  }

  async listTree(id: string, path: string): Promise<Entry[]> {
    const entries = await this.#list(id, false)
    if (entries) return entries
    throw this.#tooMuch(`The folder ${quote(path || '.')} has more entries than GitHub will list.`)
  }

  listDeep(id: string): Promise<Entry[] | undefined> {
    return this.#list(id, true)
  }

  #tooMuch(message: string): RepositoryError {
    return new RepositoryError(message, `So that git can answer, ${this.#client.cures.useWholeClone}.`)
  }

  async #list(id: string, isRecursive: boolean): Promise<Entry[] | undefined> {
    if (++this.#treeCount > MOST_TREES)
      throw this.#tooMuch(
        `Listing the files through GitHub's API takes more than ${MOST_TREES} requests, which is the limit.`,
      )
    const { entries, isWhole } = await this.#client.get({
      doing: `list the files of ${shortId(id)}`,
      path: `git/trees/${encodeURIComponent(id)}${isRecursive ? '?recursive=1' : ''}`,
      decode: (body) => {
        const { tree, truncated } = json(body)
        if (typeof truncated !== 'boolean') return undefined
        return { entries: (tree as Json[]).map((item) => this.#entryOf(item)), isWhole: !truncated }
      },
    })
    return isWhole ? entries : undefined
  }

  #entryOf(item: Json): Entry {
    const id = idOf(item)
    if (Number(item.size) > LARGEST_FILE) this.#largeBlobs.add(id)
    return { path: text(item.path), mode: parseInt(text(item.mode), 8), id }
  }

  async readBlob(id: string, path: string): Promise<Uint8Array> {
    if (this.#largeBlobs.has(id)) throw tooLarge(path)
    const bytes = await this.#client.get({ doing: `read ${quote(path)}`, path: `git/blobs/${id}`, decode: decodeBlob })
    if (bytes.length > LARGEST_FILE) throw tooLarge(path)
    return bytes
  }

  #contents(request: Omit<Request<Json>, 'decode'>): Promise<Json | undefined> {
    return this.#client.get({ ...request, decode: decodeContents }).catch((error: unknown) => {
      if (!hasStatus(error, 404)) throw error
      return undefined
    })
  }

  async listDirectly(commit: string, directory: string): Promise<string[] | undefined> {
    const entry = await this.#contents({
      doing: `list ${quote(directory || '.')} at ${shortId(commit)}`,
      path: contentsPath(commit, directory),
    })
    const names = entry?.names as string[] | undefined
    return names && names.length < MOST_LISTED ? names : undefined
  }

  /** GitHub follows a link that ends at a file of the repository, but no linked folder. */
  async readDirectly(commit: string, path: string): Promise<Uint8Array | undefined> {
    const request = { doing: `read ${quote(path)} at ${shortId(commit)}`, path: contentsPath(commit, path) }
    const entry = await this.#contents(request)
    if (entry?.type !== 'file') return undefined
    if (Number(entry.size) > LARGEST_FILE) throw tooLarge(path)
    if (entry.encoding === 'base64') return Buffer.from(text(entry.content), 'base64')
    // Past 1 MB the content comes only raw.
    const decode = (body: Buffer): Buffer | undefined => (body.length === entry.size ? body : undefined)
    return this.#client.get({ ...request, accept: 'application/vnd.github.raw+json', decode })
  }
}
