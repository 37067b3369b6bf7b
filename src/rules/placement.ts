// Where a version stands among the releases: above them, one of them, a backport, or a step back.
import { compare } from '../version/compare.js'
import type { Version } from '../version/version.js'
import { backportOrObstacle, isObstacle } from './backport.js'
import type { Base, Policy } from './facts.js'
import type { Finding, WhyNotUnchanged } from './finding.js'
import { forAnyTag, orUnseen, type History } from './history.js'
import {
  abandonedAbove,
  arePrereleasesOfOneXyz,
  hasPlaceholderLabel,
  isOnWrongBranch,
  isPlaceholderCycle,
  withoutPrereleasesOf,
} from './left-out.js'
import type { PassingStatus } from './status.js'
import { lineOf, lineTops, survey, type Release, type Releases, type Survey } from './survey.js'

export interface Facts {
  readonly releases: Releases
  /** What `released-versions` lists. */
  readonly listed?: readonly Version[]
  /** The versions that items of `ignore-tags` spell out. */
  readonly usedUp?: () => readonly Version[]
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

export interface Placement {
  /** The status, as long as there is no refusal. */
  readonly status: Exclude<PassingStatus, 'skipped'>
  readonly refusals: readonly Finding[]
  readonly warnings: readonly Finding[]
  /** The listed version that it was compared with, where that is above `previous`. */
  readonly listed?: Version | undefined
  readonly previous: Release | undefined
  readonly survey: Survey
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

  if (facts.isFromFile && hasPlaceholderLabel(version) && (above || isPlaceholderCycle(version, facts.base))) {
    const isInTheWay = [above, same].some((each) => each && arePrereleasesOfOneXyz(each.version, version))
    if (isInTheWay) return placeAmong(withoutPrereleasesOf(releases, version), version, facts)
  }
  const { unchanged } = policy
  const mayRepeat = unchanged === 'pass' || unchanged === 'pass-on-same-commit'
  const whyNot = same && mayRepeat ? await whyNotUnchanged(version, same, around, facts) : undefined
  if (same && mayRepeat && !whyNot) return { ...passed, status: 'unchanged', previous: same }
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
  if (backport?.kind === 'contains' && below && (await isOnWrongBranch(backport.release, below, releases, history)))
    return placeAmong(withoutPrereleasesOf(releases, backport.release.version), version, facts)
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

/** Listed versions have no commit, so only the tags can show that a version below one of them is a backport. */
function placeAmongListed(
  placement: Placement,
  version: Version,
  { listed = [], policy, isFromFile }: Facts,
): Placement {
  const { status, previous, refusals } = placement
  if (listed.length === 0) return placement
  const isPlaceholder = isFromFile && hasPlaceholderLabel(version)
  const counted = listed.filter((other) => !(isPlaceholder && arePrereleasesOfOneXyz(other, version)))
  const { highest, same, above, below, hasStableAbove } = survey((visit) => {
    for (const other of counted) visit(other, '')
  }, version)
  if (!highest || refusals.length > 0) return placement
  const around = { ...placement.survey, hasStableAbove: placement.survey.hasStableAbove || hasStableAbove }
  const isBackport = placement.survey.above !== undefined
  const inTheWay = above && (!isBackport || lineOf(above.version) === lineOf(version)) ? above : undefined
  if (status === 'unchanged' && !(inTheWay && hasStableAbove)) return placement
  if (same && !inTheWay && policy.unchanged === 'pass')
    return { ...placement, status: 'unchanged', listed: same.version }
  const blamed = (inTheWay && !isBackport ? highest : inTheWay) ?? same
  if (blamed) {
    const id = same || status === 'unchanged' ? 'duplicate' : 'regression'
    const refusal = { id, why: 'listed', version, inTheWay: blamed.version } as const
    return {
      ...placement,
      status: 'ok',
      refusals: [refusal],
      survey: around,
      listed: (same ? highest : blamed).version,
    }
  }
  const isNearer = below && (!previous || compare(below.version, previous.version) > 0)
  return {
    ...placement,
    status: status === 'backport' ? status : 'ok',
    survey: around,
    listed: isNearer ? below.version : undefined,
  }
}

export async function place(version: Version, facts: Facts): Promise<Placement> {
  return placeAmongListed(await placeAmong(facts.releases, version, facts), version, facts)
}
