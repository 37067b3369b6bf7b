// Refs and history, from GitHub's API. A 404 there can mean "no such thing", "no such commit" or "no access",
// so each one is confirmed by a request that succeeds before it counts as an answer.
import { quote } from '../../text/quote.js'
import { GitHubClient, type GitHubAccess } from './client.js'
import { hasStatus } from './error.js'
import { comparePath, encodeRef } from './paths.js'
import { comparisonOf, idOf, json, type Comparison } from './replies.js'
import { GitHubTags, listDrafts } from './tags.js'
import { remember, shortId, type Ancestry, type Drafts, type Revision, type TagList } from '../repository.js'

/** The full name spares the requests that peel an annotated tag, and no branch can be mistaken for it. */
function refOf(revision: Revision): string {
  return typeof revision === 'string' ? revision : `refs/tags/${revision.tag}`
}

function nameOf(revision: Revision): string {
  return typeof revision === 'string' ? shortId(revision) : quote(revision.tag)
}

export class GitHubSource implements Ancestry {
  readonly client: GitHubClient
  readonly tags: GitHubTags
  readonly #commits = new Map<string, Promise<string>>()
  /** By `BASE HEAD`. */
  readonly #comparisons = new Map<string, Promise<Comparison>>()

  constructor(access: GitHubAccess) {
    this.client = new GitHubClient(access)
    this.tags = new GitHubTags(this.client)
  }

  listTags(prefix: string): Promise<TagList> {
    return this.tags.list(prefix)
  }

  listDrafts(): Promise<Drafts> {
    return listDrafts(this.client)
  }

  branchTip(branch: string): Promise<string> {
    const path = `git/ref/${encodeRef(`heads/${branch}`)}`
    return remember(this.#commits, path, () =>
      this.client.get({ doing: `find the branch ${quote(branch)}`, path, decode: (body) => idOf(json(body).object) }),
    )
  }

  resolve(ref: string): Promise<string> {
    const path = `commits/${encodeRef(ref.replace(/^(refs\/remotes\/)?origin\/|^refs\//, ''))}`
    return remember(this.#commits, path, () =>
      this.client.get({
        doing: `find ${quote(ref)} in ${this.client.repository}`,
        path,
        accept: 'application/vnd.github.sha',
        decode: (body) => idOf({ sha: body.toString().trim() }),
      }),
    )
  }

  async isAncestor(ancestor: Revision, descendant: Revision): Promise<boolean> {
    return (await this.#compare(ancestor, descendant)).headHasBase
  }

  async mergeBase(a: Revision, b: Revision): Promise<string | undefined> {
    return (await this.#compare(b, a)).mergeBase
  }

  /** For a request that learnt it on the way. */
  noteComparison(base: string, head: string, comparison: Comparison): void {
    this.#comparisons.set(`${base} ${head}`, Promise.resolve(comparison))
  }

  async #compare(base: Revision, head: Revision): Promise<Comparison> {
    const reverse = this.#comparisons.get(`${refOf(head)} ${refOf(base)}`)
    if (!reverse) return remember(this.#comparisons, `${refOf(base)} ${refOf(head)}`, () => this.#request(base, head))
    const { mergeBase, headHasBase, baseHasHead } = await reverse
    return { mergeBase, headHasBase: baseHasHead, baseHasHead: headHasBase }
  }

  async #request(base: Revision, head: Revision): Promise<Comparison> {
    try {
      return await this.client.get({
        doing: `compare ${nameOf(head)} with ${nameOf(base)}`,
        // Only the first page has the files, whose patches can be more than GitHub will make.
        path: `${comparePath(refOf(base), refOf(head))}&page=2`,
        decode: (body) => comparisonOf(json(body)),
      })
    } catch (error) {
      if (!hasStatus(error, 404)) throw error
      // If both ends exist, their histories are unrelated.
      await this.#confirm(head)
      await this.#confirm(base)
      return { mergeBase: undefined, headHasBase: false, baseHasHead: false }
    }
  }

  async #confirm(revision: Revision): Promise<void> {
    try {
      await this.resolve(refOf(revision))
    } catch (error) {
      if (typeof revision === 'string' || !hasStatus(error, 404, 422)) throw error
      // A tag on a tree or a blob exists, and has no history.
      const { type } = await this.tags.peel(revision.tag, await this.tags.targetOf(revision.tag))
      if (type !== 'tree' && type !== 'blob') throw error
    }
  }
}
