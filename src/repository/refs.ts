// What a name stands for. The clone's copy of a ref is as old as its last fetch, so the host is asked first. The copy
// stands in only where this job fetched it, or in a terminal.
import { quote } from '../text/quote.js'
import { askDefaultBranch, guessDefaultBranch, HEADS, listOriginBranches, ORIGINS } from './git/branches.js'
import { readCommits } from './git/tags.js'
import { GitHubBranches } from './github/branches.js'
import { cheapestFirst, fromHost, type Parts } from './parts.js'
import {
  asRepositoryError,
  either,
  FinalError,
  ifReadable,
  OBJECT_ID,
  RepositoryError,
  tagOfRef,
  type Resolved,
} from './repository.js'

const ON_ORIGIN = /^(?:(?:refs\/)?remotes\/)?origin\//
const PUSH_IT = 'Check its name, and push it.'

export class Refs {
  readonly #parts: Parts

  constructor(parts: Parts) {
    this.#parts = parts
  }

  async #hasHost(): Promise<boolean> {
    const { asksApi, isLocal, origin } = this.#parts
    return asksApi || (!isLocal && (await ifReadable(origin.find())) !== undefined)
  }

  async defaultBranch(): Promise<string | undefined> {
    const { asksApi, git, github, memory, origin } = this.#parts
    const fromApi = async (): Promise<string | undefined> =>
      new GitHubBranches((await github()).client, memory).default()
    const named = (await this.#hasHost())
      ? await fromHost(this.#parts, fromApi, () => askDefaultBranch(origin)).catch(asRepositoryError)
      : undefined
    if (typeof named === 'string') return named
    const guessed = await ifReadable(guessDefaultBranch(git))
    if (guessed === undefined && named && asksApi) throw named
    return guessed
  }

  async branchTip(branch: string): Promise<string> {
    const { git, github, origin } = this.#parts
    const what = `the branch ${quote(branch)}`
    const fromApi = async (): Promise<string> => (await github()).branchTip(branch)
    const fromOrigin = async (): Promise<string> => {
      const tip = (await listOriginBranches(origin)).get(branch)
      if (tip === undefined) throw new FinalError(`Origin does not have ${what}.`, PUSH_IT)
      return tip
    }
    const copies = async (): Promise<string[]> => [
      ORIGINS + branch,
      ...((await git.remotes()).hasAny ? [] : [HEADS + branch]),
    ]
    return (await this.#find(what, fromApi, fromOrigin, copies)).commit
  }

  /** A name or an id, perhaps with steps back from there: `origin/main~2`. */
  async resolve(ref: string): Promise<Resolved> {
    const { git, job } = this.#parts
    const [name = '', steps = ''] = ref.split(/([~^].*)/s)
    if (OBJECT_ID.test(name)) return { commit: await this.#follow(name, steps) }
    // To a host, HEAD is the default branch and not what is checked out.
    const own = name === 'HEAD' || name === '@' ? '' : await git.fullNameOf(name)
    const isHosts =
      own === undefined ||
      own.startsWith(ORIGINS) ||
      (job && own !== '' && (own.startsWith(HEADS) || !job.hasWritten(own)))
    const start = isHosts ? await this.#findByName(name, own) : { commit: await git.resolve(name) }
    return steps === '' ? start : { ...start, commit: await this.#follow(start.commit, steps) }
  }

  #follow(commit: string, steps: string): Promise<string> {
    const { git, github, fetched } = this.#parts
    const ref = commit + steps
    return cheapestFirst(
      () => git.resolve(ref),
      async () => (await github()).resolve(ref),
      async () => (await (await fetched()).withHistory([commit])).resolve(ref),
    )
  }

  /** `own` is the ref that the clone has for that name. */
  #findByName(name: string, own: string | undefined): Promise<Resolved> {
    const { github, origin, fetched } = this.#parts
    const fullName = own?.startsWith(ORIGINS) ? own : name
    const tag = tagOfRef(own ?? name.replace(/^tags\//, 'refs/tags/'))
    const isOrigins = ON_ORIGIN.test(fullName)
    const branch = fullName.replace(isOrigins ? ON_ORIGIN : /^(?:refs\/)?heads\//, '')
    const fromApi = async (): Promise<string> =>
      isOrigins && branch !== 'HEAD' ? (await github()).branchTip(branch) : (await github()).resolve(name)
    const fromOrigin = async (): Promise<string> => {
      const tips = tag === undefined ? await listOriginBranches(origin) : new Map<string, string>()
      const commit =
        tips.get(branch === 'HEAD' ? ((await askDefaultBranch(origin)) ?? '') : branch) ??
        (isOrigins ? undefined : readCommits(await origin.list('tags')).get(tag ?? name))
      if (commit !== undefined) return commit
      // Only the history tells what the start of an id stands for.
      const history =
        /^[\da-f]{7,}$/.test(name) && tips.size > 0
          ? await (await fetched()).withHistory([...tips.values()])
          : undefined
      const completed = await history?.lookUp(name)
      if (completed === undefined) throw new RepositoryError(`Origin does not have ${quote(name)}.`, PUSH_IT)
      return completed
    }
    const copies = [...(tag === undefined ? [ORIGINS + branch] : []), ...(own === undefined ? [] : [own])]
    return this.#find(quote(name), fromApi, fromOrigin, () => Promise.resolve(copies))
  }

  /** The host's answer, else the first of the clone's `copies` that may stand in. */
  async #find(
    what: string,
    fromApi: () => Promise<string>,
    fromOrigin: () => Promise<string>,
    copies: () => Promise<string[]>,
  ): Promise<Resolved> {
    const fromClone = async (): Promise<string> => this.#firstCurrent(what, await copies())
    if (!(await this.#hasHost())) return { commit: await either(fromClone, fromApi) }
    return either<Resolved>(
      async () => ({ commit: await fromHost(this.#parts, fromApi, fromOrigin) }),
      async ({ message, cure }) => {
        const commit = await fromClone()
        const doubt = `${message} The clone's copy of ${what} was used, which may be out of date.`
        return this.#parts.job ? { commit } : { commit, warning: new RepositoryError(doubt, cure) }
      },
    )
  }

  async #firstCurrent(what: string, refs: readonly string[]): Promise<string> {
    const { git, job } = this.#parts
    git.requireOwnRefs()
    let isStale = false
    for (const ref of refs) {
      const commit = await git.lookUp(ref)
      if (commit !== undefined && job?.hasWritten(ref) !== false) return commit
      isStale ||= commit !== undefined
    }
    if (!isStale) throw await git.lacks(what)
    throw new RepositoryError(`The clone's copy of ${what} was left by an earlier job.`, git.clone.cures.fetchRef)
  }
}
