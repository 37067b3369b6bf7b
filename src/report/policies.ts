// The words for the rules that a team chooses, and for the version to choose instead of a refused one.
import type { Advice } from '../rules/advice.js'
import type { Policy } from '../rules/facts.js'
import type { FindingOf } from '../rules/finding.js'
import { listOf } from '../text/choices.js'
import { quote } from '../text/quote.js'
import { NUMBER_PARTS } from '../version/bump.js'
import type { Words } from './words.js'

export function prereleaseRefused({ why, version, baseline }: FindingOf<'prerelease-refused'>): Words {
  if (why === 'forbid') {
    return {
      message: `${version.toString()} is a prerelease, and "prerelease-policy" is forbid.`,
      cure: 'To release prereleases, set "prerelease-policy" to tiebreaker.',
    }
  }
  return {
    message: `${version.toString()} ${baseline ? `follows ${baseline.toString()}` : 'would be the first release'}, and under the strict policy a prerelease may only follow another prerelease of ${version.core().toString()}.`,
    cure: 'To start a run of prereleases, set "prerelease-policy" to tiebreaker.',
  }
}

export function bumpRefused({ version, baseline, bump, allowed }: FindingOf<'bump-refused'>): Words {
  return {
    message: `${version.toString()} is a ${bump} step from ${baseline.toString()}, and only ${listOf(allowed, 'and')} steps are allowed.`,
    cure: `If this step is meant, add ${bump} to "allowed-bumps".`,
  }
}

export function gap({ version, baseline }: FindingOf<'gap'>): Words {
  return {
    message: `${version.toString()} skips numbers after ${baseline.toString()}.`,
    cure: 'If the gap is meant, set "sequential" to false.',
  }
}

export function outOfRange({ version, range, isForItsLabel }: FindingOf<'out-of-range'>): Words {
  return {
    message: `${version.toString()} does not satisfy the constraint ${quote(range.toString())} (${range.dialect} dialect).`,
    cure: isForItsLabel
      ? 'Under the strict policy the range has to name a prerelease of the same x.y.z: change "constraint", or set "prerelease-policy" to tiebreaker.'
      : 'If this version is meant, change "constraint".',
  }
}

function noWayOut({ range, allowedBumps, sequential }: Policy): string {
  const limits = [
    range && '"constraint"',
    allowedBumps.length < NUMBER_PARTS.length && '"allowed-bumps"',
    sequential && '"sequential"',
  ].filter((limit) => typeof limit === 'string')
  return limits.length === 0
    ? 'Choose a higher version.'
    : `No next version would pass until you change ${listOf(limits)}.`
}

export function describeAdvice(advice: Exclude<Advice, { kind: 'stray' }>): string {
  switch (advice.kind) {
    case 'stable':
      return `The stable version ${listOf(advice.versions)} would pass.`
    case 'steps':
      return `Choose ${listOf(advice.versions)}.`
    case 'lowest':
      return `The lowest stable version that would pass is ${advice.version}${advice.backport ? `, or ${advice.backport} as a backport from this commit` : ''}.`
    case 'none':
      return noWayOut(advice.policy)
  }
}
