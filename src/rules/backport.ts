// Telling a backport from a mistake. The numbers alone cannot: 1.4.3 after 2.0.0 is right on one branch, wrong on another.
import type { Version } from '../version/version.js'
import type { Obstacle, Policy } from './facts.js'
import { forAnyTag, orUnseen, Unseen, type History } from './history.js'
import { lineOf, majorOf, type Release, type Survey } from './survey.js'

/** A backport whose commit lacks its baseline passes with a warning. */
export type BackportCheck = Obstacle | { readonly kind: 'backport' | 'off-branch' }

export function isObstacle(check: BackportCheck): check is Obstacle {
  return check.kind !== 'backport' && check.kind !== 'off-branch'
}

/** The baseline may have been amended, or tagged off the branch. The two then share a commit that `above` lacks. */
async function isBesideBaseline(baseline: Release, above: Release, history: History): Promise<boolean> {
  const shared = await history.forkFrom(baseline.tag)
  if (shared === undefined || (await history.isAncestor(shared, { tag: above.tag }))) return false
  return !(await history.precedes(baseline.tag))
}

/** Whether the road to `above` leaves that to the commit after the baseline. A maintenance branch's does so earlier. */
async function leavesAfterBaseline(baseline: Release, above: Release, history: History): Promise<boolean> {
  const fork = await history.forkFrom(above.tag)
  if (fork === undefined || fork === (await history.forkFrom(baseline.tag))) return false
  return !(await history.isAncestor(fork, { tag: baseline.tag }))
}

/**
 * Where releases are tagged on branches that are then squash-merged, the default branch contains none of them. It has
 * moved past `above` all the same, if that was cut from it after the baseline.
 */
async function branchThatMovedOn(baseline: Release, above: Release, history: History): Promise<string | undefined> {
  if (above.version.isPrerelease) return undefined
  // This comes first as it takes no new request, and settles nearly every true backport.
  const isCutLater = await orUnseen(leavesAfterBaseline(baseline, above, history))
  const branch = isCutLater && (await history.defaultBranchWithCommit())
  if (!branch || (await history.isAncestor({ tag: above.tag }, branch.tip))) return undefined
  if (isCutLater instanceof Unseen) throw isCutLater
  return branch.name
}

async function askHistory(
  baseline: Release,
  above: Release,
  highest: Release,
  history: History,
): Promise<BackportCheck> {
  const contains = (release: Release): Promise<boolean> => forAnyTag(release, (tag) => history.contains(tag))
  // The highest comes first: for the usual mistake, an old number on the main branch, that one question settles it.
  for (const release of [highest, above]) if (await contains(release)) return { kind: 'contains', release }
  if (!(await contains(baseline)))
    return (await isBesideBaseline(baseline, above, history))
      ? { kind: 'off-branch' }
      : { kind: 'lacks', release: baseline }
  const branch = await branchThatMovedOn(baseline, above, history)
  return branch === undefined ? { kind: 'backport' } : { kind: 'cut-from', release: above, branch }
}

/** Whether a version below the highest release is a backport onto `baseline`, or else what keeps it from being one. */
export async function backportOrObstacle(
  version: Version,
  baseline: Release | undefined,
  { above, highest }: Survey,
  { backports }: Policy,
  history: History,
): Promise<BackportCheck> {
  if (above && lineOf(above.version) === lineOf(version)) return { kind: 'own-line' }
  if (!baseline || !above || !highest) return { kind: 'lowest' }
  if (majorOf(baseline.version) !== majorOf(version)) return { kind: 'other-major', release: baseline }
  if (backports !== 'auto') return { kind: backports === 'deny' ? 'denied' : 'backport' }
  return orUnseen(askHistory(baseline, above, highest, history))
}
