// The verdict on one version: first against the base of the change, then against the releases, then the chosen rules.
import { compare } from '../version/compare.js'
import type { Version } from '../version/version.js'
import type { Base, Policy } from './facts.js'
import type { Finding } from './finding.js'
import { forAnyTag, orUnseen } from './history.js'
import { warnOfJump } from './jump.js'
import { hasPlaceholderLabel, isPlaceholderCycle } from './left-out.js'
import { inOrder, isWanted } from './levels.js'
import { place, type Facts, type Placement } from './placement.js'
import { stepRefusals, versionRefusals } from './policy.js'
import { survey } from './survey.js'

export type { Facts }

export interface Verdict extends Placement {
  /** What the version had to be above: the previous release, or the base's version. */
  readonly baseline: Version | undefined
}

export function isUnchangedFrom(base: Base | undefined, version: Version): boolean {
  return base !== undefined && (base.isUntouched || compare(version, base.version) === 0)
}

/** Whether a change leaves the version alone, and may. It then passes whatever the tags are. */
export function isExempt(base: Base | undefined, version: Version, { unchanged }: Policy): boolean {
  return isUnchangedFrom(base, version) && (unchanged === 'pass' || base?.changedFile === false)
}

function isReleased(version: Version, { releases, listed = [] }: Facts): boolean {
  return survey(releases, version).same !== undefined || listed.some((other) => compare(other, version) === 0)
}

/** As when main is merged back into develop. A release below the base is a step back all the same. */
async function bringsInRelease(
  version: Version,
  base: Base,
  { releases, history }: Facts,
): Promise<Verdict | undefined> {
  const around = survey(releases, version)
  const { same, hasStableAbove } = around
  const isStepBack = compare(version, base.version) < 0 && (hasStableAbove || !hasPlaceholderLabel(base.version))
  if (!same?.tag || isStepBack || (await orUnseen(forAnyTag(same, (tag) => history.bringsIn(tag)))) !== true)
    return undefined
  return { status: 'unchanged', refusals: [], warnings: [], baseline: same.version, previous: same, survey: around }
}

function stopAtBase(version: Version, base: Base, facts: Facts): Verdict {
  const { policy, releases } = facts
  const { same, below } = survey(releases, base.version)
  const rest = { warnings: [], baseline: base.version, previous: same ?? below, survey: survey(releases, version) }
  if (!isUnchangedFrom(base, version)) {
    const refusal = { id: 'regression', why: 'base', version, base } as const
    return { ...rest, status: 'ok', refusals: [refusal, ...versionRefusals(version, policy)] }
  }
  const { unchanged } = policy
  const mayStay =
    isExempt(base, version, policy) || (unchanged === 'pass-until-released' && !isReleased(base.version, facts))
  return {
    ...rest,
    status: 'unchanged',
    refusals: mayStay ? [] : [{ id: 'not-bumped', why: 'same', version, base, unchanged }],
  }
}

async function judgeAgainstReleases(version: Version, facts: Facts): Promise<Verdict> {
  const { base, policy, releases, usedUp } = facts
  const placement = await place(version, facts)
  const { status, previous, warnings } = placement
  const released = placement.listed ?? previous?.version
  const baseline = base && (!released || compare(base.version, released) > 0) ? base.version : released
  // What is already released is not judged again: no refusal could take it back.
  if (status === 'unchanged') {
    const same = previous && compare(previous.version, version) === 0 ? previous : { version, tag: '', twins: [] }
    return {
      ...placement,
      baseline,
      warnings: base ? [...warnings, { id: 'already-released', version, same }] : warnings,
    }
  }
  const taken = facts.ignoredTagOf?.(version, previous)
  const inTheWay: readonly Finding[] =
    taken === undefined ? placement.refusals : [{ id: 'duplicate', why: 'ignored', version, tag: taken }]
  const onStep = inTheWay.length > 0 ? inTheWay : stepRefusals(version, baseline, policy, usedUp?.())
  const mayJump = status === 'ok' && onStep.length === 0 && isWanted('big-jump', policy)
  return {
    ...placement,
    baseline,
    refusals: inOrder([...onStep, ...versionRefusals(version, policy)]),
    warnings: [...warnings, ...(mayJump ? warnOfJump(version, baseline, releases) : [])],
  }
}

/** A placeholder only guesses the next number, so the change may choose a lower one that is still above the releases. */
async function judgeBelowBase(version: Version, base: Base, facts: Facts): Promise<Verdict> {
  const withoutBase = { ...facts, base: undefined }
  if (facts.usedUp?.().some((each) => compare(each, base.version) === 0))
    return judgeAgainstReleases(version, withoutBase)
  const verdict = hasPlaceholderLabel(base.version) && (await judgeAgainstReleases(version, withoutBase))
  const isAbove = verdict && verdict.baseline && compare(version, verdict.baseline) > 0
  if (!isAbove) return stopAtBase(version, base, facts)
  return { ...verdict, warnings: [{ id: 'below-placeholder', version, base }, ...verdict.warnings] }
}

export async function judge(version: Version, facts: Facts): Promise<Verdict> {
  const { base, policy } = facts
  if (!base) return judgeAgainstReleases(version, facts)
  const merged = !isExempt(base, version, policy) && (await bringsInRelease(version, base, facts))
  if (merged) return merged
  if (isUnchangedFrom(base, version)) return stopAtBase(version, base, facts)
  const isBelow = compare(version, base.version) < 0 && !isPlaceholderCycle(version, base)
  return isBelow ? judgeBelowBase(version, base, facts) : judgeAgainstReleases(version, facts)
}
