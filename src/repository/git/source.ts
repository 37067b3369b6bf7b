// A clone: its refs and its history. Each question is put to git once.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { remember } from '../../memory/memory.js'
import { quote } from '../../text/quote.js'
import { gitFailure, noClone, runGit, type Clone, type Feed, type GitResult } from './process.js'
import {
  commitOf,
  isContained,
  OBJECT_ID,
  relationOf,
  RepositoryError,
  shortId,
  UNRELATED,
  type Lineage,
  type Relation,
  type Revision,
} from '../repository.js'

const DOING = 'read the history'

export interface CloneState {
  /** If not, git is never started: it would take a folder above, or one that only looks like a repository. */
  readonly exists: boolean
  /** The refs of a clone that an earlier job left are stale. Its objects still mean what their ids say. */
  readonly isLeftOver: boolean
  /** `owner/name` of the repository that is being checked. */
  readonly fullName?: string | undefined
}

/** An old git passes over a damaged ref with a warning, and that ref may be the latest release. */
function isSound({ status, stderr }: GitResult): boolean {
  return (status === 0 || status === 1) && !/broken|^error: /m.test(stderr)
}

/** What git can peel to the commit, where that is known at no cost. */
export function gitNameOf(revision: Revision): string | undefined {
  if (typeof revision !== 'string') return revision.in.gitNameOf?.(revision.tag)
  return OBJECT_ID.test(revision) ? revision : undefined
}

export class GitSource implements Lineage {
  readonly clone: Clone
  readonly #state: CloneState
  readonly #results = new Map<string, Promise<GitResult>>()
  #isShallow: boolean | undefined

  constructor(clone: Clone, state: CloneState) {
    this.clone = clone
    this.#state = state
    // A job's usual checkout is so known to have no history, with no process.
    if (clone.gitFolder !== undefined && existsSync(join(clone.gitFolder, 'shallow'))) this.#isShallow = true
  }

  /** Whether there is a clone here whose refs mean something. */
  get hasRefs(): boolean {
    return this.#state.exists && !this.#state.isLeftOver
  }

  requireClone(): void {
    if (!this.#state.exists) throw noClone(this.clone)
  }

  /** Runs git anew, whatever its exit status. */
  async attempt(args: readonly string[], feed: Feed = {}): Promise<GitResult> {
    this.requireClone()
    return runGit(this.clone, args, feed)
  }

  /** Starts a long command that will be asked for later. Its failure is met then. */
  startAside(args: readonly string[]): void {
    remember(this.#results, args.join('\0'), () => this.attempt(args, { isAside: true })).catch(() => undefined)
  }

  #attemptOnce(args: readonly string[]): Promise<GitResult> {
    return remember(this.#results, args.join('\0'), () => this.attempt(args))
  }

  /** Runs a command whose exit status 1 means "no" or "none". Any other failure is an error about `doing`. */
  async ask(doing: string, args: readonly string[]): Promise<Buffer | undefined> {
    const result = await this.#attemptOnce(args)
    if (!isSound(result)) throw gitFailure(this.clone, doing, result)
    return result.status === 0 ? result.stdout : undefined
  }

  async line(doing: string, args: readonly string[]): Promise<string | undefined> {
    return (await this.ask(doing, args))?.toString().trim()
  }

  /** The output of a command that has no "no", in the pieces that `separator` ends. */
  async records(doing: string, args: readonly string[], separator: '\0' | '\n'): Promise<string[]> {
    const output = await this.ask(doing, args)
    if (!output) throw gitFailure(this.clone, doing, await this.#attemptOnce(args))
    return output.toString().split(separator).slice(0, -1)
  }

  /** The address of origin, and whether there is any remote. */
  async remotes(): Promise<{ origin: string | undefined; hasAny: boolean }> {
    const urls = await this.line('read the remotes of the clone', ['config', '--get-regexp', '^remote\\..*\\.url$'])
    const origin = /^remote\.origin\.url (.*)/m.exec(urls ?? '')?.[1]
    // An earlier job may have checked out another repository here.
    const hosted = /^https?:.*\/([^/]+\/[^/]+?)(?:\.git)?$|^[\w.-]+@[^/]+:(.*?)(?:\.git)?$/.exec(origin ?? '')
    const name = hosted?.[1] ?? hosted?.[2]
    if (name !== undefined && name.toLowerCase() !== this.#state.fullName?.toLowerCase()) this.requireOwnRefs()
    return { origin, hasAny: urls !== undefined }
  }

  requireOwnRefs(): void {
    if (!this.#state.isLeftOver) return
    throw new RepositoryError(
      `What is at ${quote(this.clone.root)} was left by an earlier job.`,
      'Run actions/checkout before the check.',
    )
  }

  /** For a command that learnt it on the way, which saves a process. */
  noteShallowness(isShallow: boolean): void {
    this.#isShallow = isShallow
  }

  async isShallow(): Promise<boolean> {
    return (this.#isShallow ??=
      (await this.line('read the clone', ['rev-parse', '--is-shallow-repository'])) !== 'false')
  }

  /** In a shallow clone git answers "not an ancestor" for whatever lies past the cut, with no error. */
  async requireHistory(): Promise<void> {
    if (await this.isShallow()) throw new RepositoryError('The clone is shallow.', this.clone.cures.fetchHistory)
  }

  /** The commit that the clone has under that name. */
  async lookUp(ref: string): Promise<string | undefined> {
    if (!OBJECT_ID.test(ref)) this.requireOwnRefs()
    if (ref.startsWith('-') || ref.startsWith('^')) return undefined
    const argsFor = (name: string): string[] => ['rev-parse', '--verify', '--quiet', `${name}^{commit}`]
    const result = await this.#attemptOnce(argsFor(ref))
    if (result.status === 0) {
      const commit = result.stdout.toString().trim()
      this.#results.set(argsFor(commit).join('\0'), Promise.resolve(result))
      return commit
    }
    if (result.status === 'timeout' || result.stderr.includes('corrupt')) throw gitFailure(this.clone, DOING, result)
    // Tells "no such commit" from "no such clone", by throwing for the latter.
    await this.isShallow()
    return undefined
  }

  /** The ref that git takes a name for. It is empty for what is no ref, such as a commit's id. */
  async fullNameOf(name: string): Promise<string | undefined> {
    if (!this.hasRefs || name.startsWith('-')) return undefined
    const { status, stdout } = await this.#attemptOnce([
      'rev-parse',
      '--verify',
      '--quiet',
      '--symbolic-full-name',
      name,
    ])
    return status === 0 ? stdout.toString().trim() : undefined
  }

  async lacks(what: string): Promise<RepositoryError> {
    const { fetchHistory, fetchRef } = this.clone.cures
    return new RepositoryError(`The clone does not have ${what}.`, (await this.isShallow()) ? fetchHistory : fetchRef)
  }

  async resolve(ref: string, what = quote(ref)): Promise<string> {
    const commit = await this.lookUp(ref)
    if (commit === undefined) throw await this.lacks(what)
    return commit
  }

  requireCommit(commit: string): Promise<string> {
    return this.resolve(commit, `commit ${shortId(commit)}`)
  }

  head(): Promise<string> {
    return this.resolve('HEAD', 'a commit checked out')
  }

  async isAncestor(ancestor: Revision, descendant: Revision): Promise<boolean> {
    const relation = await this.#relateKnown(ancestor, descendant)
    // The clone has all of the commit's history, so what it lacks is no part of it.
    if (!relation) await this.requireCommit(await commitOf(descendant))
    return isContained(relation ?? UNRELATED)
  }

  async relate(a: Revision, b: Revision): Promise<Relation> {
    const relation = await this.#relateKnown(a, b)
    if (relation) return relation
    for (const id of [await commitOf(a), await commitOf(b)]) {
      // A tag may be on a file or a tree, which has no history.
      if ((await this.line(DOING, ['cat-file', '-e', id])) === undefined)
        throw await this.lacks(`commit ${shortId(id)}`)
    }
    return UNRELATED
  }

  /** `undefined` when one of them is no commit of this clone, which has all its history. */
  async #relateKnown(a: Revision, b: Revision): Promise<Relation | undefined> {
    // Even a shallow clone knows the ids of a commit's parents, which settles the test merge of a pull request.
    if (typeof a === 'string' && typeof b === 'string' && (await this.isShallow())) {
      if (await this.#isOrHasParent(a, b)) return relationOf(a, b, b)
      if (await this.#isOrHasParent(b, a)) return relationOf(a, b, a)
    }
    const [first, second] = [gitNameOf(a), gitNameOf(b)]
    const relation = first && second && !this.#isShallow ? await this.#compare(first, second) : undefined
    await this.requireHistory()
    if (relation) return relation
    const [one, other] = [await this.lookUp(await commitOf(a)), await this.lookUp(await commitOf(b))]
    if (one === undefined || other === undefined) return undefined
    return relationOf(one, other, await this.line(DOING, ['merge-base', ...[one, other].sort()]))
  }

  /** One process peels both, finds their merge base and tells whether the clone is shallow. A failure tells nothing. */
  async #compare(a: string, b: string): Promise<Relation | undefined> {
    const range = [a, b].sort().map((name) => `${name}^{commit}`)
    const result = await this.#attemptOnce(['rev-parse', '--is-shallow-repository', range.join('...'), '--'])
    const [, isShallow, right = '', left = '', mergeBase] =
      /^(true|false)\n(\w+)\n(\w+)\n(?:\^(\w+))?/.exec(result.stdout.toString()) ?? []
    if (result.status !== 0 || !isSound(result) || isShallow === undefined) return undefined
    this.#isShallow = isShallow === 'true'
    return a < b ? relationOf(left, right, mergeBase) : relationOf(right, left, mergeBase)
  }

  async #isOrHasParent(commit: string, other: string): Promise<boolean> {
    if ((await this.lookUp(commit)) === undefined) return false
    const [headers = ''] = ((await this.line(DOING, ['cat-file', 'commit', commit])) ?? '').split('\n\n')
    return commit === other || headers.includes(`\nparent ${other}\n`)
  }
}
