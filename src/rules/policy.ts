// The rules that a team chooses: on prereleases, on the size of a step and on the range.
import { nextRevision, nextVersion, type Bump } from '../version/bump.js'
import { compare, compareCores } from '../version/compare.js'
import { successor } from '../version/integer.js'
import type { Version } from '../version/version.js'
import { isLaterInCalendar } from './calendar.js'
import type { Policy } from './facts.js'
import type { Finding } from './finding.js'
import { lineOf, majorOf } from './survey.js'

/** The size of a step up: the first number that rose. An epoch counts as the major, and a fourth number as the patch. */
export function bumpBetween(baseline: Version, version: Version): Bump {
  if (majorOf(version) !== majorOf(baseline)) return 'major'
  if (lineOf(version) !== lineOf(baseline)) return 'minor'
  if (compareCores(version, baseline) !== 0) return 'patch'
  return version.isPrerelease ? 'prerelease' : 'release'
}

function forbidRule(version: Version, { prereleasePolicy }: Policy): Finding | undefined {
  if (prereleasePolicy !== 'forbid' || !version.isPrerelease) return undefined
  return { id: 'prerelease-refused', why: 'forbid', version }
}

function rangeRule(version: Version, { range, prereleasePolicy }: Policy): Finding | undefined {
  if (!range || range.test(version, { includePrerelease: prereleasePolicy !== 'strict' })) return undefined
  const isForItsLabel = range.test(version, { includePrerelease: true })
  return { id: 'out-of-range', version, range, isForItsLabel }
}

/** go-version's `> baseline`: a prerelease passes only after a prerelease of the same x.y.z. */
function strictRule(
  version: Version,
  baseline: Version | undefined,
  { prereleasePolicy }: Policy,
): Finding | undefined {
  if (prereleasePolicy !== 'strict' || !version.isPrerelease) return undefined
  if (baseline?.isPrerelease && compareCores(version, baseline) === 0) return undefined
  return { id: 'prerelease-refused', why: 'strict', version, baseline }
}

function bumpRule(version: Version, baseline: Version, { allowedBumps }: Policy): Finding | undefined {
  const bump = bumpBetween(baseline, version)
  if (bump === 'prerelease' || bump === 'release' || allowedBumps.includes(bump)) return undefined
  const isWithinOneXyz = bump === 'patch' && version.patch === baseline.patch
  if (isWithinOneXyz) return undefined
  return { id: 'bump-refused', version, baseline, bump, allowed: allowedBumps }
}

export function isNextInSequence({ major, minor, patch }: Version, baseline: Version): boolean {
  if (major !== baseline.major) return major === successor(baseline.major) && minor === 0 && patch === 0
  if (minor !== baseline.minor) return minor === successor(baseline.minor) && patch === 0
  return patch === baseline.patch || patch === successor(baseline.patch)
}

/** Whether a version skips a major after another. */
export function isFarAbove({ major }: Version, other: Version): boolean {
  return major > successor(other.major)
}

/** The next patch, minor and major; and before them the next revision or fourth number, for a version that has one. */
export function stepsFrom(version: Version): Version[] {
  const last = (version.rank?.numbers.length ?? 3) - 1
  const steps = [...(last > 2 ? [last] : []), 2, 1, 0].map((index) => nextVersion(version, index))
  return [nextRevision(version), ...steps].filter((step) => step !== undefined)
}

function skipsNothing(version: Version, from: Version): boolean {
  // A new epoch exists to start the numbering again, and after a date or a count of commits any number may come.
  const isCounted = version.rank?.epoch === from.rank?.epoch && nextVersion(from, 0) !== undefined
  return !isCounted || isNextInSequence(version, from) || isLaterInCalendar(version, from)
}

/** A number that is used up counts as a step taken. */
function sequenceRule(
  version: Version,
  baseline: Version,
  { sequential }: Policy,
  usedUp: readonly Version[],
): Finding | undefined {
  if (!sequential) return undefined
  const reached = [baseline]
  const follows = (next: Version): boolean => reached.some((from) => skipsNothing(next, from))
  for (const used of usedUp.filter((each) => compare(each, baseline) > 0 && compare(each, version) < 0).sort(compare))
    if (follows(used)) reached.push(used)
  return follows(version) ? undefined : { id: 'gap', version, baseline }
}

/** The rules that hold wherever the version stands. */
export function versionRefusals(version: Version, policy: Policy): Finding[] {
  return [forbidRule(version, policy), rangeRule(version, policy)].filter((finding) => finding !== undefined)
}

/** The rules on a step up from the baseline. A first release has none. */
export function stepRefusals(
  version: Version,
  baseline: Version | undefined,
  policy: Policy,
  usedUp: readonly Version[] = [],
): Finding[] {
  const sizeRules = baseline
    ? [bumpRule(version, baseline, policy), sequenceRule(version, baseline, policy, usedUp)]
    : []
  return [strictRule(version, baseline, policy), ...sizeRules].filter((finding) => finding !== undefined)
}
