// Which version to choose instead. Each candidate goes through the whole verdict, so what is recommended really passes.
import { compare } from '../version/compare.js'
import { withoutPrerelease } from '../version/natural.js'
import { toVersionOrNothing } from '../version/parse.js'
import type { Version } from '../version/version.js'
import type { Policy } from './facts.js'
import { orUnseen } from './history.js'
import { bigJump } from './jump.js'
import { isNextInSequence, stepsFrom } from './policy.js'
import { lineTops, onlyThose, type Release } from './survey.js'
import { judge, type Facts, type Verdict } from './verdict.js'

export type Advice =
  | { readonly kind: 'stable' | 'steps'; readonly versions: readonly string[] }
  | { readonly kind: 'lowest'; readonly version: string; readonly backport: string | undefined }
  /** The version would follow `after`, were it not for a tag that looks like a mistake. */
  | { readonly kind: 'stray'; readonly stray: Release; readonly after: Release; readonly fault: 'jump' | 'spelling' }
  | { readonly kind: 'none'; readonly policy: Policy }

/** Trying a line as the target of a backport can take three requests. */
const MOST_LINES_TRIED = 5
/** Each candidate takes a pass over all the tags. */
const MOST_RANGE_ENDS_TRIED = 10
const MOST_IGNORED_PASSED = 100

function releaseOf(prerelease: Version): Version {
  const isNatural = prerelease.scheme === 'natural'
  return (isNatural ? toVersionOrNothing(withoutPrerelease(prerelease), 'natural') : undefined) ?? prerelease.core()
}

/** The next version whose tag is free, where that of `version` is an ignored one. */
function pastIgnored(version: Version, model: Release | undefined, { ignoredTagOf }: Facts): Version[] {
  let next = version
  for (let tried = 0; tried < MOST_IGNORED_PASSED && ignoredTagOf?.(next, model) !== undefined; tried++)
    next = stepsFrom(next)[0] ?? next
  return [next]
}

function nextOnItsLine(top: Release, facts: Facts): Version[] {
  return stepsFrom(top.version)
    .slice(0, 1)
    .flatMap((next) => pastIgnored(next, top, facts))
}

function candidates(version: Version, { baseline, survey }: Verdict, facts: Facts): Version[] {
  const { releases, base, policy } = facts
  const anchors = [baseline, base?.version, survey.highest?.version].filter((anchor) => anchor !== undefined)
  const tops = lineTops(releases, base && compare(base.version, version) > 0 ? base.version : version)
  const rangeEnds = (policy.range?.lowerEnds() ?? [])
    .flatMap((text) => toVersionOrNothing(text, version.scheme) ?? [])
    .filter((end) => !baseline || compare(end, baseline) > 0)
    .sort(compare)
  const all = [
    ...anchors.flatMap(stepsFrom).flatMap((step) => [step, ...pastIgnored(step, survey.highest, facts)]),
    ...tops.slice(0, MOST_LINES_TRIED).flatMap((top) => nextOnItsLine(top, facts)),
    ...rangeEnds.slice(0, MOST_RANGE_ENDS_TRIED),
    ...(version.isPrerelease ? [releaseOf(version)] : []),
  ]
  // A step from a version at the limit on length can be past it.
  const sorted = all.filter(({ original, scheme }) => toVersionOrNothing(original, scheme)).sort(compare)
  return sorted.filter((candidate, index) => index === 0 || compare(candidate, sorted[index - 1] ?? candidate) !== 0)
}

async function firstPassing(versions: readonly Version[], count: number, facts: Facts): Promise<string[]> {
  // A version of the user's choosing is a change, even in a pull request that has made none so far.
  const changed = { ...facts, underCheck: undefined, base: facts.base && { ...facts.base, isUntouched: false } }
  const passing: string[] = []
  for (const version of versions) {
    const { status, refusals, warnings } = await judge(version, changed)
    const isSound = refusals.length === 0 && !warnings.some(({ id }) => id === 'below-placeholder')
    if (isSound && status !== 'unchanged' && passing.push(version.toString()) === count) break
  }
  return passing
}

/** On a maintenance branch, the version may have been typed too high. Only the history can tell that it is one. */
async function backportBelow(
  version: Version,
  { survey: { highest } }: Verdict,
  facts: Facts,
): Promise<string | undefined> {
  if (!highest?.tag || facts.policy.backports !== 'auto') return undefined
  const lower = lineTops(facts.releases).filter((top) => compare(top.version, version) < 0 && top.tag !== highest.tag)
  const inRange = lower
    .flatMap((top) => nextOnItsLine(top, facts))
    .filter((next) => facts.policy.range?.test(next) ?? true)
  if (inRange.length === 0 || (await orUnseen(facts.history.contains(highest.tag))) !== false) return undefined
  return (await firstPassing(inRange.slice(-MOST_LINES_TRIED).reverse(), 1, facts))[0]
}

/** `v4.15` after `v4.1.4`, and `v4.02.0`. */
function isMisspelt({ version }: Release, after: Release): boolean {
  const slipsIn = ({ original, rank }: Version): number =>
    Number(rank?.numbers.length === 2) + Number(/(?<![\w-])v?0\d/i.test(original))
  return slipsIn(version) > slipsIn(after.version)
}

/** A refused tag that was left in place stands in the way of the next good release. */
async function strayAbove(version: Version, { survey }: Verdict, facts: Facts): Promise<Advice | undefined> {
  const { highest: stray, below: after } = survey
  if (
    !stray?.tag ||
    !after ||
    (survey.same ?? survey.above)?.tag !== stray.tag ||
    !isNextInSequence(version, after.version)
  )
    return undefined
  const releases = onlyThose(facts.releases, (other) => compare(other, stray.version) !== 0)
  const fault = isMisspelt(stray, after) ? 'spelling' : bigJump(stray.version, after.version, releases) && 'jump'
  const passes = fault && (await judge(version, { ...facts, releases })).refusals.length === 0
  return passes ? { kind: 'stray', stray, after, fault } : undefined
}

/** What would pass in place of a refused version. */
export async function advise(version: Version, verdict: Verdict, given: Facts, triesBackports = true): Promise<Advice> {
  const facts: Facts = triesBackports ? given : { ...given, policy: { ...given.policy, backports: 'deny' } }
  const reason = verdict.refusals[0]?.id
  const stray = (reason === 'regression' || reason === 'duplicate') && (await strayAbove(version, verdict, facts))
  if (stray) return stray
  const stable = reason === 'prerelease-refused' ? await firstPassing([releaseOf(version)], 1, facts) : []
  if (stable.length > 0) return { kind: 'stable', versions: stable }

  const isAboutStep = reason === 'gap' || reason === 'bump-refused'
  const passing = await firstPassing(candidates(version, verdict, facts), isAboutStep ? 3 : 1, facts)
  if (isAboutStep && passing.length > 0) return { kind: 'steps', versions: passing }

  const backport = await backportBelow(version, verdict, facts)
  const lowest = passing[0] ?? backport
  if (lowest === undefined) return { kind: 'none', policy: given.policy }
  return { kind: 'lowest', version: lowest, backport: backport === lowest ? undefined : backport }
}
