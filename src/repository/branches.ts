// Which branch has a commit. A ref that is current can prove a "yes"; all else needs the branches as the host has them now.
import { listCloneBranches, listOriginBranches, type CloneBranch } from './git/branches.js'
import { GitHubBranches } from './github/branches.js'
import { fromHost, type Parts } from './parts.js'
import {
  asRepositoryError,
  commitOf,
  either,
  ifReadable,
  RepositoryError,
  type BranchSearch,
  type Revision,
  type WantedBranches,
} from './repository.js'

/** Each may be a request. */
const MOST_COMPARISONS = 30
/** So few that comparing them all costs little more than asking which is the default branch. */
const FEW_TIPS = 3

/** For each tip that the clone knows, whether it has the commit. */
type Known = ReadonlyMap<string, boolean>

function literalStart(glob: string): string {
  return glob.replace(/[*?].*/s, '')
}

/** How many numbers two names share from the start: two for `release/1.4` and `v1.4.3`. */
function sharedNumbers(a: string, b: string): number {
  const [ours, theirs] = [a.match(/\d+/g) ?? [], b.match(/\d+/g) ?? []]
  const firstOther = ours.findIndex((number, at) => number !== theirs[at])
  return firstOther < 0 ? ours.length : firstOther
}

function namesOf(branches: readonly Pick<CloneBranch, 'name'>[]): string[] {
  return [...new Set(branches.map(({ name }) => name))].sort()
}

/** One that is named in full comes first. */
function bestOf(names: readonly string[], { globs }: WantedBranches): string | undefined {
  return names.find((name) => globs.includes(name)) ?? names[0]
}

export class Branches {
  readonly #parts: Parts

  constructor(parts: Parts) {
    this.#parts = parts
  }

  async find(commit: Revision, wanted: WantedBranches): Promise<BranchSearch> {
    const { asksApi, git, isLocal, job } = this.#parts
    const inClone = await this.#readClone(commit).catch(asRepositoryError)
    if (inClone instanceof RepositoryError) {
      const onHost = (): Promise<BranchSearch> => this.#searchHost(commit, wanted, new Map())
      return asksApi ? onHost() : either(() => Promise.reject(inClone), onHost)
    }
    const { known } = inClone
    const branches = inClone.branches.filter(({ name }) => wanted.matches(name))
    const among = (some: readonly CloneBranch[]): BranchSearch => ({
      found: bestOf(namesOf(some.filter(({ tip }) => known.get(tip))), wanted),
      candidates: namesOf(branches),
    })
    const current = among(branches.filter(({ ref, isOrigins }) => job?.hasWritten(ref) ?? (isLocal || !isOrigins)))
    if (current.found !== undefined) return current
    if (!asksApi && !(await git.remotes()).hasAny) return among(branches)

    const onHost = await this.#searchHost(commit, wanted, known).catch(asRepositoryError)
    if (onHost instanceof RepositoryError) {
      if (job || among(branches).found === undefined) throw onHost
      return among(branches)
    }
    // The clone's copies of origin's branches may be of deleted ones.
    const own = namesOf(branches.filter(({ isOrigins }) => !isOrigins))
    return { found: onHost.found, candidates: [...new Set([...onHost.candidates, ...own])].sort() }
  }

  async #readClone(revision: Revision): Promise<{ branches: readonly CloneBranch[]; known: Known }> {
    const { git } = this.#parts
    await git.requireHistory()
    const { branches } = await listCloneBranches(git)
    const containing = await listCloneBranches(git, await git.requireCommit(await commitOf(revision)))
    const known = new Map(branches.map(({ tip }) => [tip, false]))
    for (const { tip } of containing.branches) known.set(tip, true)
    return { branches, known }
  }

  async #searchHost(revision: Revision, wanted: WantedBranches, known: Known): Promise<BranchSearch> {
    const { github, memory, origin, fetched } = this.#parts
    const tips = await fromHost(
      this.#parts,
      async () => new GitHubBranches((await github()).client, memory).list(wanted.globs.map(literalStart)),
      () => listOriginBranches(origin),
    )
    const tipOf = (name: string): string => tips.get(name) ?? ''
    const candidates = [...tips.keys()].filter((name) => wanted.matches(name)).sort()
    const open = candidates.filter((name) => known.get(tipOf(name)) !== false)
    if (open.length === 0) return { found: undefined, candidates }
    const commit = await commitOf(revision)
    const certain = open.filter((name) => tipOf(name) === commit || known.get(tipOf(name)))
    if (certain.length > 0) return { found: bestOf(certain, wanted), candidates }

    const ordered = await this.#likeliestFirst(open, wanted)
    const tip = await this.#firstContaining(revision, [...new Set(ordered.map(tipOf))], (rest) =>
      either(
        () => Promise.reject(this.#tooMany(candidates.length)),
        async () => (await fetched()).containing(commit, rest),
      ),
    )
    return { found: ordered.find((name) => tipOf(name) === tip), candidates }
  }

  /** The likeliest are compared one by one, and `searchRest` takes the others all at once. */
  async #firstContaining(
    revision: Revision,
    tips: readonly string[],
    searchRest: (tips: readonly string[]) => Promise<Set<string>>,
  ): Promise<string | undefined> {
    let failure: RepositoryError | undefined
    for (const tip of tips.slice(0, MOST_COMPARISONS)) {
      // A branch that cannot be compared must not hide another that has the commit.
      const answer = await this.#parts.repository.isAncestor(revision, tip).catch(asRepositoryError)
      if (answer === true) return tip
      if (answer !== false) failure ??= answer
    }
    const rest = tips.slice(MOST_COMPARISONS)
    const holders =
      rest.length === 0
        ? []
        : await searchRest(rest).catch((error: unknown) => Promise.reject(failure ?? asRepositoryError(error)))
    const [found] = holders
    if (found === undefined && failure) throw failure
    return found
  }

  async #likeliestFirst(names: readonly string[], { globs, version = '' }: WantedBranches): Promise<string[]> {
    const { repository } = this.#parts
    const main = names.length > FEW_TIPS ? await ifReadable(repository.optional.defaultBranch()) : undefined
    return names
      .map((name) => ({
        name,
        rank: globs.includes(name) ? 2 : Number(name === main),
        shared: sharedNumbers(name, version),
      }))
      .sort((a, b) => b.rank - a.rank || b.shared - a.shared)
      .map(({ name }) => name)
  }

  #tooMany(count: number): RepositoryError {
    return new RepositoryError(
      `${count} branches match, and the commit is on none of the ${MOST_COMPARISONS} likeliest. No more are compared one by one.`,
      `Narrow "branches", or ${this.#parts.git.clone.cures.useWholeClone}.`,
    )
  }
}
