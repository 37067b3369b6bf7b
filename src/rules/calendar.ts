// Versions that start with a year. Their numbers follow the clock, so a skipped one is no mistake.
import type { Version } from '../version/version.js'

const [FIRST_YEAR, LAST_YEAR] = [1990, 2199]
const MONTHS = 12

export function startsWithYear({ major }: Version): boolean {
  return major >= FIRST_YEAR && major <= LAST_YEAR
}

/** A later month, or the next year. */
export function isLaterInCalendar(version: Version, baseline: Version): boolean {
  if (!startsWithYear(baseline)) return false
  if (version.major !== baseline.major) return Number(version.major) === Number(baseline.major) + 1
  return version.minor > baseline.minor && version.minor <= MONTHS
}
