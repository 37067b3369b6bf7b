// The verdict on one version: first against the base of the change, then against the releases, then the chosen rules.
import { compare } from '../version/compare.js'
import type { Version } from '../version/version.js'
import { backportObstacle, forAnyTag, type History, type Unseen } from './backport.js'
import { inOrder, type Finding } from './finding.js'
import { stepRefusals, versionRefusals, type Policy } from './policy.js'
import type { PassingStatus } from './status.js'
import { lineTops, survey, type Release, type Releases, type Survey } from './survey.js'

/** A version file before the change. */
export interface Base {
  readonly version: Version
  /** For people: "main". */
  readonly name: string
  /** The change has the version that it started from, though the base may have moved on since. */
  readonly isUntouched: boolean
}

export interface Facts {
  readonly releases: Releases
  readonly base: Base | undefined
  readonly history: History
  readonly policy: Policy
}

export interface Verdict {
  /** The status, as long as there is no refusal. */
  readonly status: Exclude<PassingStatus, 'skipped'>
  readonly refusals: readonly Finding[]
  /** What the version had to be above: the previous release, or the base's version. */
  readonly baseline: Version | undefined
  readonly previous: Release | undefined
  readonly survey: Survey
}

type Placement = Pick<Verdict, 'status' | 'refusals' | 'previous'>

export function isUnchangedFrom(base: Base | undefined, version: Version): boolean {
  return base !== undefined && (base.isUntouched || compare(version, base.version) === 0)
}

/** Why the same version again cannot pass as `unchanged`, if it cannot. */
async function whyNotUnchanged(
  version: Version,
  same: Release,
  around: Survey,
  { policy, history }: Facts,
): Promise<'superseded' | 'other-commit' | Unseen | undefined> {
  const obstacle = around.above && (await backportObstacle(version, same, around, policy, history))
  if (obstacle) return obstacle.kind === 'unseen' ? obstacle : 'superseded'
  if (policy.unchanged === 'pass') return undefined
  const isHere = same.tag !== '' && (await forAnyTag(same, (tag) => history.isAt(tag)))
  if (typeof isHere !== 'boolean') return isHere
  return isHere ? undefined : 'other-commit'
}

async function placeAmongReleases(version: Version, around: Survey, facts: Facts): Promise<Placement> {
  const { highest, same, above, below } = around
  const refused = (finding: Finding): Placement => ({ status: 'ok', refusals: [finding], previous: highest })
  if (!highest) return { status: facts.base ? 'ok' : 'first-release', refusals: [], previous: undefined }

  if (same) {
    const duplicate = { id: 'duplicate', version, same, unchanged: facts.policy.unchanged } as const
    if (duplicate.unchanged === 'fail') return refused(duplicate)
    const hindrance = await whyNotUnchanged(version, same, around, facts)
    return hindrance ? refused({ ...duplicate, hindrance }) : { status: 'unchanged', refusals: [], previous: same }
  }
  if (!above) return { status: 'ok', refusals: [], previous: highest }

  const obstacle = await backportObstacle(version, below, around, facts.policy, facts.history)
  if (!obstacle) return { status: 'backport', refusals: [], previous: below }
  const ownLineTop = obstacle.kind === 'own-line' ? lineTops(facts.releases, version)[0] : undefined
  return refused({ id: 'regression', why: 'release', version, inTheWay: ownLineTop ?? highest, highest, obstacle })
}

function stopAtBase(version: Version, base: Base, policy: Policy): Pick<Verdict, 'status' | 'refusals'> {
  if (!isUnchangedFrom(base, version))
    return {
      status: 'ok',
      refusals: [{ id: 'regression', why: 'base', version, base }, ...versionRefusals(version, policy)],
    }
  return { status: 'unchanged', refusals: policy.unchanged === 'pass' ? [] : [{ id: 'not-bumped', version, base }] }
}

export async function judge(version: Version, facts: Facts): Promise<Verdict> {
  const { base, policy } = facts
  const around = survey(facts.releases, version)
  if (base && (isUnchangedFrom(base, version) || compare(version, base.version) < 0)) {
    const { same, below } = survey(facts.releases, base.version)
    return { ...stopAtBase(version, base, policy), baseline: base.version, previous: same ?? below, survey: around }
  }

  const placement = await placeAmongReleases(version, around, facts)
  const released = placement.previous?.version
  const baseline = base && (!released || compare(base.version, released) > 0) ? base.version : released
  // What is already released is not judged again: no refusal could take it back.
  if (placement.status === 'unchanged') return { ...placement, baseline, survey: around }
  const onStep = placement.refusals.length > 0 ? placement.refusals : stepRefusals(version, baseline, policy)
  return { ...placement, refusals: inOrder([...onStep, ...versionRefusals(version, policy)]), baseline, survey: around }
}
