// The verdict on one version: first against the base of the change, then against the releases, then the chosen rules.
import { compare } from '../version/compare.js'
import type { Version } from '../version/version.js'
import { isObstacle, backportOrObstacle } from './backport.js'
import type { Base, Policy } from './facts.js'
import { inOrder, type Finding, type WhyNotUnchanged } from './finding.js'
import { forAnyTag, orUnseen, type History } from './history.js'
import { abandonedAbove, arePrereleasesOfOneXyz, hasPlaceholderLabel, withoutPrereleasesOf } from './left-out.js'
import { stepRefusals, versionRefusals } from './policy.js'
import type { PassingStatus } from './status.js'
import { lineTops, survey, type Release, type Releases, type Survey } from './survey.js'

export interface Facts {
  readonly releases: Releases
  readonly base: Base | undefined
  readonly history: History
  readonly policy: Policy
  /** Whether the version comes from a file, and so may be a placeholder. */
  readonly isFromFile?: boolean
  /** The tag that is being checked, if there is one. */
  readonly underCheck?: string | undefined
  /** The tag that a version would get, spelt like `model`, if that name is taken by an ignored tag. */
  readonly ignoredTagOf?: (version: Version, model: Release | undefined) => string | undefined
}

export interface Verdict {
  /** The status, as long as there is no refusal. */
  readonly status: Exclude<PassingStatus, 'skipped'>
  readonly refusals: readonly Finding[]
  readonly warnings: readonly Finding[]
  /** What the version had to be above: the previous release, or the base's version. */
  readonly baseline: Version | undefined
  readonly previous: Release | undefined
  readonly survey: Survey
}

type Placement = Omit<Verdict, 'baseline'>

export function isUnchangedFrom(base: Base | undefined, version: Version): boolean {
  return base !== undefined && (base.isUntouched || compare(version, base.version) === 0)
}

/** Whether a change leaves the version alone, and may. It then passes whatever the tags are. */
export function isExempt(base: Base | undefined, version: Version, { unchanged }: Policy): boolean {
  return isUnchangedFrom(base, version) && (unchanged === 'pass' || base?.changedFile === false)
}

/** Within one x.y.z a file may go from a placeholder to a prerelease and back, however the two labels sort. */
export function isPlaceholderCycle(version: Version, base: Base | undefined): boolean {
  if (!base || !arePrereleasesOfOneXyz(version, base.version)) return false
  return hasPlaceholderLabel(version) !== hasPlaceholderLabel(base.version)
}

/** Why the same version again cannot pass as `unchanged`, if it cannot. */
async function whyNotUnchanged(
  version: Version,
  same: Release,
  around: Survey,
  facts: Facts,
): Promise<WhyNotUnchanged | undefined> {
  const { policy, history } = facts
  const backport = around.above && (await backportOrObstacle(version, same, around, policy, history))
  if (backport && isObstacle(backport)) return backport.kind === 'unseen' ? backport : 'superseded'
  if (policy.unchanged === 'pass') return undefined
  const isHere = same.tag !== '' && (await orUnseen(forAnyTag(same, (tag) => history.isAt(tag))))
  if (typeof isHere !== 'boolean') return isHere
  return isHere ? undefined : 'other-commit'
}

/** `v0.3.12` beside `0.3.12`, on one commit: a `v` that was forgotten, and then added. */
async function isRespelling({ tag }: Release, { underCheck, history }: Facts): Promise<boolean> {
  const withoutV = (name: string): string => name.replace(/v(?=\d[^/@]*$)/gi, '')
  return (
    underCheck !== undefined && withoutV(underCheck) === withoutV(tag) && (await orUnseen(history.isAt(tag))) === true
  )
}

async function placeAmong(releases: Releases, version: Version, facts: Facts): Promise<Placement> {
  const { policy, history } = facts
  const around = survey(releases, version)
  const { highest, same, above, below } = around
  const passed = { refusals: [], warnings: [], survey: around }
  const refused = (finding: Finding): Placement => ({ ...passed, status: 'ok', refusals: [finding], previous: highest })
  if (!highest) return { ...passed, status: facts.base ? 'ok' : 'first-release', previous: undefined }

  if (facts.isFromFile && hasPlaceholderLabel(version) && (!same || above || isPlaceholderCycle(version, facts.base))) {
    const isInTheWay = [above, same].some((each) => each && arePrereleasesOfOneXyz(each.version, version))
    if (isInTheWay) return placeAmong(withoutPrereleasesOf(releases, version), version, facts)
  }
  const { unchanged } = policy
  const whyNot = same && unchanged !== 'fail' ? await whyNotUnchanged(version, same, around, facts) : undefined
  if (same && unchanged !== 'fail' && !whyNot) return { ...passed, status: 'unchanged', previous: same }
  if (!same && !above) return { ...passed, status: 'ok', previous: highest }

  const backport = same ? undefined : await backportOrObstacle(version, below, around, policy, history)
  if (backport && !isObstacle(backport)) {
    const isOffBranch = backport.kind === 'off-branch' && below
    return {
      ...passed,
      status: 'backport',
      previous: below,
      warnings: isOffBranch ? [{ id: 'off-branch', baseline: below }] : [],
    }
  }
  const mayBeAbandoned = policy.backports === 'auto' && (backport !== undefined || whyNot === 'superseded')
  const abandoned = mayBeAbandoned && (await abandonedAbove(version, around, releases, history))
  if (abandoned) {
    const placement = await placeAmong(withoutPrereleasesOf(releases, abandoned.version), version, facts)
    return { ...placement, warnings: [{ id: 'abandoned-prerelease', release: abandoned }, ...placement.warnings] }
  }
  if (same)
    return refused({
      id: 'duplicate',
      why: 'released',
      version,
      same,
      unchanged,
      whyNot,
      isRespelling: await isRespelling(same, facts),
    })
  const obstacle = backport ?? { kind: 'lowest' }
  const ownLineTop = obstacle.kind === 'own-line' ? lineTops(releases, version)[0] : undefined
  return refused({ id: 'regression', why: 'release', version, inTheWay: ownLineTop ?? highest, highest, obstacle })
}

function stopAtBase(version: Version, base: Base, { policy, releases }: Facts): Verdict {
  const { same, below } = survey(releases, base.version)
  const rest = { warnings: [], baseline: base.version, previous: same ?? below, survey: survey(releases, version) }
  if (isUnchangedFrom(base, version))
    return {
      ...rest,
      status: 'unchanged',
      refusals: isExempt(base, version, policy) ? [] : [{ id: 'not-bumped', version, base }],
    }
  return {
    ...rest,
    status: 'ok',
    refusals: [{ id: 'regression', why: 'base', version, base }, ...versionRefusals(version, policy)],
  }
}

export async function judge(version: Version, facts: Facts): Promise<Verdict> {
  const { base, policy } = facts
  const isBelowBase = base && compare(version, base.version) < 0 && !isPlaceholderCycle(version, base)
  if (base && (isUnchangedFrom(base, version) || isBelowBase)) return stopAtBase(version, base, facts)

  const placement = await placeAmong(facts.releases, version, facts)
  const released = placement.previous?.version
  const baseline = base && (!released || compare(base.version, released) > 0) ? base.version : released
  // What is already released is not judged again: no refusal could take it back.
  if (placement.status === 'unchanged') return { ...placement, baseline }
  const taken = facts.ignoredTagOf?.(version, placement.previous)
  const inTheWay: readonly Finding[] =
    taken === undefined ? placement.refusals : [{ id: 'duplicate', why: 'ignored', version, tag: taken }]
  const onStep = inTheWay.length > 0 ? inTheWay : stepRefusals(version, baseline, policy)
  return { ...placement, refusals: inOrder([...onStep, ...versionRefusals(version, policy)]), baseline }
}
