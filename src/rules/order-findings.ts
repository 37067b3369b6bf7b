// The wording for a version that does not move forward.
import { compare, compareCores } from '../version/compare.js'
import { toVersionOrNothing } from '../version/parse.js'
import type { Version } from '../version/version.js'
import type { Obstacle, Unseen } from './backport.js'
import { refusal, sentences, type Finding } from './finding.js'
import type { Policy } from './policy.js'
import { nameOf, type Release } from './survey.js'

/** A version file before the change. */
export interface Base {
  readonly version: Version
  /** For people: "main". */
  readonly name: string
  /** The change has the version that it started from, though the base may have moved on since. */
  readonly isUntouched: boolean
}

const FROM_ITS_BRANCH =
  'If it is meant as a backport, release it from its maintenance branch, or set "backports" to allow.'
const SEE_HISTORY =
  'If it is a backport, let the check see the history ("fetch-depth: 0" for actions/checkout, or a token with "contents: read"), or set "backports" to allow.'

/** The trap of rc10 after rc9: SemVer compares such labels as text. */
function textOrderTrap(version: Version, obstacle: Version): { cause: string; cure: string } | undefined {
  if (version.scheme !== 'semver' || compareCores(version, obstacle) !== 0) return undefined
  const [ours, theirs] = [version, obstacle].map(({ original }) => toVersionOrNothing(original, 'loose'))
  if (!version.isPrerelease || !obstacle.isPrerelease || !ours || !theirs || compare(ours, theirs) <= 0)
    return undefined
  const dotted = version.prerelease.replace(/(?<=[a-z])-?(?=\d+(\.|$))/gi, '.')
  const habit =
    dotted === version.prerelease ? '' : ` From the next x.y.z on, write the number after a dot, as in ${dotted}.`
  return {
    cause: `SemVer compares these labels as text, in which ${version.prerelease} comes before ${obstacle.prerelease}.`,
    cure: `To keep such labels, set "scheme" to loose, which ignores case and reads digits as numbers.${habit}`,
  }
}

function explain(obstacle: Obstacle): { cause?: string; cure?: string } {
  switch (obstacle.kind) {
    case 'own-line':
    case 'no-baseline':
      return {}
    case 'denied':
      return { cure: 'If it is a backport, set "backports" to auto: it is now deny.' }
    case 'contains':
      return {
        cause: `It is not a backport, as this commit already contains ${nameOf(obstacle.release)}.`,
        cure: FROM_ITS_BRANCH,
      }
    case 'lacks':
      return {
        cause: `It is not a backport, as this commit does not descend from ${nameOf(obstacle.release)}.`,
        cure: FROM_ITS_BRANCH,
      }
    case 'unseen':
      return { cause: `It may be a backport, but the history cannot be seen. ${obstacle.cause}`, cure: SEE_HISTORY }
  }
}

/** `inTheWay` is the top of the version's own line where that is higher than it, and otherwise the highest release. */
export function regression(version: Version, inTheWay: Release, highest: Release, obstacle: Obstacle): Finding {
  const name = nameOf(inTheWay)
  const role = inTheWay.tag === '' ? 'the previous version' : 'the latest release'
  const what =
    inTheWay.tag === highest.tag
      ? `${role}, ${name}`
      : `${name}, the latest release of its line (the highest is ${nameOf(highest)})`
  const { cause, cure } = textOrderTrap(version, inTheWay.version) ?? explain(obstacle)
  return refusal(
    'regression',
    sentences(`${version.toString()} is lower than ${what}.`, cause),
    sentences(cure, inTheWay.tag !== '' && `If ${name} is itself a mistake, list it in "ignore-tags".`),
  )
}

/** `why` is what kept `unchanged` from passing it, where that was asked for. */
export function duplicate(
  version: Version,
  same: Release,
  { unchanged }: Policy,
  why: 'superseded' | 'other-commit' | Unseen | undefined,
): Finding {
  const text = version.toString()
  const reasons = {
    superseded: `"unchanged" is ${unchanged}, but a later release has replaced it.`,
    'other-commit': `"unchanged" is ${unchanged}, but it was not released from this commit.`,
  }
  return refusal(
    'duplicate',
    sentences(
      same.tag === '' ? `${text} is the same as the previous version.` : `${text} is already released, as ${same.tag}.`,
      version.scheme === 'semver' &&
        version.build !== same.version.build &&
        'Build metadata does not make a new version.',
      typeof why === 'string' ? reasons[why] : why && `The history cannot be seen. ${why.cause}`,
    ),
    sentences(
      unchanged === 'fail' && 'If a run with nothing new to release should succeed, set "unchanged" to pass.',
      /(?<![\d.])\d+(\.\d+)?$/.test(same.tag) &&
        version.scheme !== 'semver' &&
        `If ${same.tag} is a moving tag, list it in "ignore-tags".`,
      typeof why === 'object' && 'Let the check see the history: "fetch-depth: 0" for actions/checkout, or a token.',
    ),
  )
}

export function notBumped(version: Version, base: Base): Finding {
  const stands = compare(version, base.version) === 0 ? 'as' : `and it is ${base.version.toString()}`
  return refusal(
    'not-bumped',
    `The version is still ${version.toString()}, ${stands} on ${base.name}.`,
    'If not every change needs a new version, set "unchanged" to pass.',
  )
}

export function belowBase(version: Version, base: Base): Finding {
  const trap = textOrderTrap(version, base.version)
  return refusal(
    'regression',
    sentences(
      `${version.toString()} is lower than ${base.version.toString()}, the version on ${base.name}.`,
      trap?.cause,
    ),
    trap?.cure ??
      `If ${base.version.toString()} is itself a mistake and was never released, merge this change with "warn-only" set.`,
  )
}
