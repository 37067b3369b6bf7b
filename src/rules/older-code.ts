// A release is a number and a commit. These rules see a higher number on older code, and on the very same code.
// Many good releases lack their previous one (release branches, squash merges, tags on built commits), so they ask for more.
import type { Version } from '../version/version.js'
import type { Finding } from './finding.js'
import type { History } from './history.js'
import { lineOf, onlyThose, survey, type Release, type Releases } from './survey.js'

/** A commit that lacks the previous release, and is no ancestor of it. */
interface Apart {
  readonly version: Version
  readonly previous: Release
  readonly releases: Releases
  readonly history: History
  /** Whether the commit and the previous release part at or before a release. */
  readonly partsBy: (release: Release | undefined) => Promise<boolean>
}

/** Each holds only for a commit that is off the default branch. */
const OLD_BRANCH_RULES: readonly { id: string; holds: (facts: Apart) => Promise<boolean> }[] = [
  {
    // `v2.0.3` on `release/1.4`, while `v2.0.2` is on `release/2.0`.
    id: 'branch-of-a-lower-line',
    async holds({ version, previous, releases, partsBy }) {
      if (lineOf(version) !== lineOf(previous.version)) return false
      const lowerLines = onlyThose(releases, (other) => lineOf(other) !== lineOf(version))
      return partsBy(survey(lowerLines, version).stableBelow)
    },
  },
  {
    // `v0.3.6` on a branch that was made from `v0.3.0`, after `v0.3.5` on the default branch.
    id: 'two-releases-behind',
    async holds({ previous, releases, history, partsBy }) {
      if (!(await partsBy(survey(releases, previous.version).stableBelow))) return false
      const tip = await history.defaultTip()
      return tip !== undefined && history.isAncestor({ tag: previous.tag }, tip)
    },
  },
]

async function isOnOldBranch(facts: Apart): Promise<boolean> {
  const { history } = facts
  for (const { holds } of OLD_BRANCH_RULES) {
    if (await holds(facts))
      return (await history.defaultTip()) !== undefined && !(await history.defaultBranchWithCommit())
  }
  return false
}

/** Each further name of one release takes a request. */
const MOST_TWINS = 2

/** `previous` is the highest stable release below the version. */
export async function lookAtCommit(
  version: Version,
  previous: Release,
  releases: Releases,
  history: History,
): Promise<Finding[]> {
  const { order, mergeBase } = await history.relateTo(previous.tag)
  if (order === 'same') return version.isPrerelease ? [] : [{ id: 'same-commit', version, previous }]
  if (order === 'before' || mergeBase === undefined) return []

  const partsBy = async (release: Release | undefined): Promise<boolean> =>
    release !== undefined && history.isAncestor(mergeBase, { tag: release.tag })
  if (order === 'apart' && !(await isOnOldBranch({ version, previous, releases, history, partsBy }))) return []
  for (const twin of previous.twins.toSorted().slice(0, MOST_TWINS)) if (await history.contains(twin)) return []
  return [{ id: 'wrong-commit', why: order === 'after' ? 'ancestor' : 'old-branch', version, lacking: previous }]
}

/** Whoever follows `v4` would get the code of 5.0.0. `stands` is the release that the tag stands for. */
export async function lookAtMovingTag(
  tag: string,
  stands: Version,
  releases: Releases,
  history: History,
): Promise<Finding[]> {
  const isOfOtherLine = (other: Version): boolean => !other.isPrerelease && lineOf(other) !== lineOf(stands)
  const { above } = survey(onlyThose(releases, isOfOtherLine), stands)
  return above && (await history.contains(above.tag))
    ? [{ id: 'wrong-commit', why: 'moving', tag, contained: above }]
    : []
}
