// Refs and history, from GitHub's API. A 404 there can mean "no such thing", "not yet" or "no access", so it is an answer
// only where it says why.
import { quote } from '../../text/quote.js'
import type { Answers, Memory } from '../memory.js'
import { GitHubClient, pause, type GitHubAccess } from './client.js'
import { GitHubError, hasStatus } from './error.js'
import { comparePath, encodeRef } from './paths.js'
import { comparisonOf, idOf, json } from './replies.js'
import { GitHubTags, listDrafts } from './tags.js'
import {
  ifReadable,
  isContained,
  shortId,
  UNRELATED,
  type Drafts,
  type Lineage,
  type Relation,
  type Revision,
  type TagList,
} from '../repository.js'

/** Just after an event, GitHub may not find its commit for a moment. */
const WAITS_AFTER_404_MS = [250, 1_000]
const REVERSED = { same: 'same', before: 'after', after: 'before', apart: 'apart' } as const

/** The full name spares the requests that peel an annotated tag, and no branch can be mistaken for it. */
function refOf(revision: Revision): string {
  return typeof revision === 'string' ? revision : `refs/tags/${revision.tag}`
}

function nameOf(revision: Revision): string {
  return typeof revision === 'string' ? shortId(revision) : quote(revision.tag)
}

export class GitHubSource implements Lineage {
  readonly client: GitHubClient
  readonly tags: GitHubTags
  readonly #commits: Answers<string>
  /** By `BASE HEAD`. */
  readonly #comparisons: Answers<Relation>

  constructor(access: GitHubAccess, memory: Memory) {
    this.client = new GitHubClient(access, memory)
    this.tags = new GitHubTags(this.client, memory)
    this.#commits = memory.answers('commits')
    this.#comparisons = memory.answers('comparisons')
  }

  listTags(prefix: string): Promise<TagList> {
    return this.tags.list(prefix)
  }

  listDrafts(): Promise<Drafts> {
    return listDrafts(this.client)
  }

  branchTip(branch: string): Promise<string> {
    const path = `git/ref/${encodeRef(`heads/${branch}`)}`
    return this.#commits.get(path, () =>
      this.client.get({ doing: `find the branch ${quote(branch)}`, path, decode: (body) => idOf(json(body).object) }),
    )
  }

  resolve(ref: string): Promise<string> {
    const path = `commits/${encodeRef(ref.replace(/^(refs\/remotes\/)?origin\/|^refs\//, ''))}`
    return this.#commits.get(path, () =>
      this.client.get({
        doing: `find ${quote(ref)} in ${this.client.repository}`,
        path,
        accept: 'application/vnd.github.sha',
        decode: (body) => idOf({ sha: body.toString().trim() }),
      }),
    )
  }

  async isAncestor(ancestor: Revision, descendant: Revision): Promise<boolean> {
    return isContained(await this.relate(ancestor, descendant))
  }

  async relate(a: Revision, b: Revision): Promise<Relation> {
    const isReversed = this.#comparisons.has(`${refOf(b)} ${refOf(a)}`)
    const [base, head] = isReversed ? [b, a] : [a, b]
    const { order, mergeBase } = await this.#comparisons.get(`${refOf(base)} ${refOf(head)}`, () =>
      this.#compare(base, head),
    )
    return { order: isReversed ? REVERSED[order] : order, mergeBase }
  }

  /** For a request that learnt it on the way. */
  noteComparison(base: string, head: string, relation: Relation): void {
    for (const key of [`${base} ${head}`, `${head} ${base}`]) this.#comparisons.delete(key)
    void this.#comparisons.get(`${base} ${head}`, () => Promise.resolve(relation))
  }

  async #compare(base: Revision, head: Revision): Promise<Relation> {
    for (let attempt = 0; ; attempt++) {
      const wait = WAITS_AFTER_404_MS[attempt]
      try {
        return await this.#request(base, head, wait === undefined)
      } catch (error) {
        if (!(error instanceof GitHubError) || !hasStatus(error, 404)) throw error
        if (/no common ancestor/i.test(error.failure.said ?? '')) return UNRELATED
        if (wait === undefined) {
          if ((await this.#hasNoHistory(base)) || (await this.#hasNoHistory(head))) return UNRELATED
          throw error
        }
        await pause(wait)
      }
    }
  }

  /**
   * Only the first page has the files, whose patches can be more than GitHub will make. The second may lie past the end,
   * so the first is asked for if that tells nothing, and on the last try.
   */
  async #request(base: Revision, head: Revision, isLastTry: boolean): Promise<Relation> {
    const doing = `compare ${nameOf(head)} with ${nameOf(base)}`
    const path = comparePath(refOf(base), refOf(head))
    const decodeSecond = (body: Buffer): Relation | false => {
      const reply = json(body)
      return Boolean(reply.status && reply.merge_base_commit) && comparisonOf(reply)
    }
    const second = !isLastTry && (await this.client.get({ doing, path: `${path}&page=2`, decode: decodeSecond }))
    return second || this.client.get({ doing, path, decode: (body) => comparisonOf(json(body)) })
  }

  /** As a tag on a tree or a blob has none. */
  async #hasNoHistory(revision: Revision): Promise<boolean> {
    if (typeof revision === 'string') return false
    const peeled = this.tags.targetOf(revision.tag).then((target) => this.tags.peel(revision.tag, target))
    const type = (await ifReadable(peeled))?.type
    return type === 'tree' || type === 'blob'
  }
}
