// The history of the commit being checked, looked up only when a rule asks.
import { once } from '../memory/memory.js'
import {
  asRepositoryError,
  UNRELATED,
  type Ancestry,
  type Repository,
  type Revision,
  type TagList,
} from '../repository/repository.js'
import { Unseen, type History, type Point } from '../rules/history.js'
import type { Change } from './change.js'
import type { Run } from './run.js'

/** What tells the commit of a version. */
export interface Whereabouts {
  /** The tag that names the version. */
  readonly underCheck: string | undefined
  readonly tags: TagList | undefined
  /** The commit on which a draft's tag will be made. */
  readonly target: (() => Promise<string>) | undefined
  readonly isFromFile: boolean
}

type Commits = Ancestry & Pick<Repository, 'head' | 'relate' | 'defaultBranch' | 'findBranch'>

/** The commit that the version's tag is on, or will be on. */
export async function commitUnderCheck(
  { underCheck, tags, target }: Whereabouts,
  run: Run,
  repository: Pick<Commits, 'head' | 'resolve'>,
): Promise<string> {
  if (underCheck !== undefined && underCheck !== run.tag?.name)
    return tags?.commitOf(underCheck) ?? repository.resolve(`refs/tags/${underCheck}`)
  return target?.() ?? run.pull?.head ?? run.commit ?? repository.head()
}

export function historyOf(where: Whereabouts, run: Run, change: Change | undefined, repository: Commits): History {
  const { tags, target, isFromFile } = where
  const commit = once(() => commitUnderCheck(where, run, repository))
  // A commit that is to be merged into the base gains the base's history.
  const joinsBase = change !== undefined && (run.pull !== undefined || isFromFile) && !target
  const tips = once(async () => (joinsBase ? [(await change.base()).commit, await commit()] : [await commit()]))
  let unseen: Unseen | undefined

  /** Once the history has failed, asking again would only wait again. Under `previous-version` there is none. */
  async function ask<Answer>(question: (listing: TagList) => Promise<Answer>, otherwise: Answer): Promise<Answer> {
    if (unseen) throw unseen
    try {
      return tags ? await question(tags) : otherwise
    } catch (error) {
      const { message, isPassing, cure } = asRepositoryError(error)
      throw (unseen = new Unseen(message, isPassing, cure))
    }
  }

  async function contains(tag: Revision): Promise<boolean> {
    for (const tip of await tips()) if (await repository.isAncestor(tag, tip)) return true
    return false
  }

  async function bringsIn(tag: Revision): Promise<boolean> {
    const [base = '', head] = await tips()
    return head !== undefined && !(await repository.isAncestor(tag, base)) && repository.isAncestor(tag, head)
  }

  const defaultBranch = async (): Promise<string | undefined> => run.defaultBranch ?? repository.defaultBranch()

  async function defaultTip(): Promise<string | undefined> {
    const name = await defaultBranch()
    return name && repository.branchTip(name)
  }

  /** A change counts as on its base. */
  async function defaultBranchWithCommit(): ReturnType<History['defaultBranchWithCommit']> {
    const name = await defaultBranch()
    if (name === undefined || (run.pull && run.pull.baseBranch !== name)) return undefined
    const [tip, [own = '']] = [await repository.branchTip(name), await tips()]
    if (run.pull || (await repository.isAncestor(own, tip))) return { name, tip }
    // In a terminal the commit may not be pushed yet.
    const isAhead = run.workspace === undefined && (await repository.isAncestor(tip, own))
    const wanted = { globs: [name], matches: (branch: string) => branch === name }
    return isAhead && (await repository.findBranch(own, wanted)).found !== undefined ? { name, tip } : undefined
  }

  const revision = (point: Point, listing: TagList): Revision =>
    typeof point === 'string' ? point : { ...point, in: listing }
  return {
    isAt: (tag) => ask(async (listing) => (await listing.commitOf(tag)) === (await commit()), false),
    contains: (tag) => ask((listing) => contains({ tag, in: listing }), false),
    // What is merged into a base is a new commit, and comes before nothing.
    precedes: (tag) =>
      ask(
        async (listing) =>
          !joinsBase && (await repository.mergeBase({ tag, in: listing }, await commit())) === (await commit()),
        false,
      ),
    forkFrom: (tag) =>
      ask(async (listing) => repository.mergeBase({ tag, in: listing }, (await tips())[0] ?? ''), undefined),
    isAncestor: (a, b) => ask((listing) => repository.isAncestor(revision(a, listing), revision(b, listing)), false),
    bringsIn: (tag) => ask((listing) => bringsIn({ tag, in: listing }), false),
    relateTo: (tag) => ask(async (listing) => repository.relate({ tag, in: listing }, await commit()), UNRELATED),
    defaultTip: () => ask(defaultTip, undefined),
    defaultBranchWithCommit: () => ask(defaultBranchWithCommit, undefined),
  }
}
