// History and files, from GitHub's API. A 404 there can mean "no such thing", "no such commit" or "no access",
// so each one is confirmed by a request that succeeds before it counts as an answer.
import { LARGEST_FILE, outside, tooLarge } from '../../manifest/error.js'
import { quote } from '../../text/quote.js'
import { GitHubClient, type GitHubAccess } from './client.js'
import { hasStatus } from './error.js'
import { idOf, json, listWith, text, type Json } from './replies.js'
import { listDrafts, listGitHubTags } from './tags.js'
import { shortId, type Ancestor, type Drafts, type Files, type Source, type TagList } from '../repository.js'

/** What `compare` says of its second commit, and whether the first is then an ancestor of it. */
const IS_ANCESTOR: Partial<Record<string, boolean>> = { ahead: true, identical: true, behind: false, diverged: false }

function contentsRequest(commit: string, path: string): { doing: string; path: string } {
  const encoded = path.split('/').filter(Boolean).map(encodeURIComponent)
  return {
    doing: `read ${path === '' ? 'the files' : quote(path)} at ${shortId(commit)}`,
    path: `${['contents', ...encoded].join('/')}?ref=${encodeURIComponent(commit)}`,
  }
}

function comparePath(base: string, head: string): string {
  return `compare/${encodeURIComponent(base)}...${encodeURIComponent(head)}?per_page=1`
}

function decodeEntry(body: Buffer): Json {
  const entry = json(body)
  if (Array.isArray(entry)) return { type: 'dir' }
  if (text(entry.type) === 'file') text(entry.content)
  return entry
}

export class GitHubSource implements Source {
  readonly #client: GitHubClient
  readonly #readableCommits = new Set<string>()

  constructor(access: GitHubAccess) {
    this.#client = new GitHubClient(access)
  }

  listTags(prefix: string): Promise<TagList> {
    return listGitHubTags(this.#client, prefix)
  }

  listDrafts(): Promise<Drafts> {
    return listDrafts(this.#client)
  }

  branchTip(branch: string): Promise<string> {
    const path = `git/ref/${encodeURIComponent(`heads/${branch}`)}`
    return this.#client.get({
      doing: `find the branch ${quote(branch)}`,
      path,
      decode: (body) => idOf(json(body).object),
    })
  }

  resolve(ref: string): Promise<string> {
    return this.#client.get({
      doing: `find ${quote(ref)} in ${this.#client.repository}`,
      path: `commits/${encodeURIComponent(ref.replace(/^(refs\/remotes\/)?origin\/|^refs\//, ''))}`,
      accept: 'application/vnd.github.sha',
      decode: (body) => idOf({ sha: body.toString().trim() }),
    })
  }

  async isAncestor(ancestor: Ancestor, commit: string): Promise<boolean> {
    // The full name spares the requests that peel an annotated tag, and no branch can be mistaken for it.
    const base = typeof ancestor === 'string' ? ancestor : `refs/tags/${ancestor.tag}`
    try {
      return await this.#client.get({
        doing: `read the history of ${shortId(commit)}`,
        path: comparePath(base, commit),
        decode: (body) => IS_ANCESTOR[text(json(body).status)],
      })
    } catch (error) {
      if (!hasStatus(error, 404)) throw error
      // If both ends exist, their histories are unrelated.
      await this.resolve(commit)
      await this.resolve(base)
      return false
    }
  }

  mergeBase(a: string, b: string): Promise<string> {
    const doing = `find where ${shortId(a)} branched from ${shortId(b)}`
    return this.#client.get({ doing, path: comparePath(b, a), decode: (body) => idOf(json(body).merge_base_commit) })
  }

  filesAt(commit: string): Files {
    return { read: (path) => this.#read(commit, path), list: (directory) => this.#list(commit, directory) }
  }

  /** `undefined` when the commit can be read, and has nothing at that path. */
  async #contents<T>(commit: string, path: string, decode: (body: Buffer) => T): Promise<T | undefined> {
    try {
      const value = await this.#client.get({ ...contentsRequest(commit, path), decode })
      this.#readableCommits.add(commit)
      return value
    } catch (error) {
      if (!hasStatus(error, 404) || path === '') throw error
      if (!this.#readableCommits.has(commit)) await this.#list(commit, '')
      return undefined
    }
  }

  async #list(commit: string, directory: string): Promise<string[]> {
    return (await this.#contents(commit, directory, listWith('name')))?.map((entry) => entry.name) ?? []
  }

  async #read(commit: string, path: string): Promise<Uint8Array | undefined> {
    const entry = await this.#contents(commit, path, decodeEntry)
    if (!entry) return undefined
    // GitHub follows a link that ends at a file of the repository, and shows any other as a link.
    if (entry.type === 'symlink') throw outside(path)
    if (entry.type !== 'file') return undefined
    if (Number(entry.size) > LARGEST_FILE) throw tooLarge(path)
    if (entry.encoding === 'base64') return Buffer.from(text(entry.content), 'base64')
    // Past 1 MB the content comes only raw.
    const decode = (body: Buffer): Buffer | undefined => (body.length === entry.size ? body : undefined)
    return this.#client.get({ ...contentsRequest(commit, path), accept: 'application/vnd.github.raw+json', decode })
  }
}
