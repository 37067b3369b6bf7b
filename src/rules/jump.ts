// A number that is far ahead, as a slip of the finger gives: 12.4.0 for 1.2.4. It cannot be taken back either.
import { NUMBER_PARTS, type NumberPart } from '../version/bump.js'
import { compareCores } from '../version/compare.js'
import type { Version } from '../version/version.js'
import { startsWithYear } from './calendar.js'
import type { Finding } from './finding.js'
import { isFarAbove } from './policy.js'
import { survey, type Releases } from './survey.js'

/** A minor or a patch that is so far above the next one is a jump. */
const FAR = 5n
/** A series that jumped in one of so many steps has a habit of it. */
const RECENT_STEPS = 10

function jumpsIn(part: NumberPart, version: Version, from: Version): boolean {
  if (part === 'major' && from.rank?.numbers.length !== 1) return isFarAbove(version, from)
  if (part === 'major') return BigInt(version.major) > BigInt(from.major) + FAR
  if (version[part] < FAR) return false
  const isSameLine = version.major === from.major && (part === 'minor' || version.minor === from.minor)
  // Months and days pass whether or not there is a release.
  const isDate = startsWithYear(from) && version[part] <= (part === 'minor' ? 53 : 31)
  return !isDate && BigInt(version[part]) >= (isSameLine ? BigInt(from[part]) + 1n : 0n) + FAR
}

function hasHabit(part: NumberPart, from: Version, releases: Releases): boolean {
  let later = from
  for (let steps = 0, below = survey(releases, from).below; below && steps < RECENT_STEPS;) {
    if (compareCores(below.version, later) < 0) {
      if (jumpsIn(part, later, below.version)) return true
      later = below.version
      steps++
    }
    below = survey(releases, below.version).below
  }
  return false
}

/** The number in which a step up is a jump that the series has no habit of. */
export function bigJump(version: Version, from: Version, releases: Releases): NumberPart | undefined {
  // A new epoch exists to start the numbering again.
  if (version.rank?.epoch !== from.rank?.epoch || compareCores(version, from) <= 0) return undefined
  return NUMBER_PARTS.find((part) => jumpsIn(part, version, from) && !hasHabit(part, from, releases))
}

export function warnOfJump(version: Version, baseline: Version | undefined, releases: Releases): Finding[] {
  // Under `natural` a number may count commits or days.
  const part = baseline && version.scheme !== 'natural' && bigJump(version, baseline, releases)
  return baseline && part ? [{ id: 'big-jump', version, baseline, part }] : []
}
