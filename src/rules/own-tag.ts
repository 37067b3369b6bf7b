// Whose tag is it? A workflow runs for every tag that is pushed, and not each of them is a release of this package.
import { compare } from '../version/compare.js'
import { stemOf } from './prefix.js'
import { abbreviationIn, abbreviationsOf, guessReading, textIn, versionOfTag, type Series } from './series.js'
import type { Version } from '../version/version.js'
import { isBelowLine, onlyThose, survey, type Release, type Releases } from './survey.js'

/** The prefix of a tag that ends in a version of any scheme, or in a moving major such as `v1`. */
function packagePrefix(tag: string, { scheme }: Series): string | undefined {
  const movingMajor = /(?<=^|[/@_-])v\d+$/i.exec(tag)
  return guessReading(tag, scheme)?.prefix ?? (movingMajor ? tag.slice(0, movingMajor.index) : undefined)
}

export function isOtherPackage(tag: string, series: Series): boolean {
  const prefix = series.prefix === '' || versionOfTag(series, tag) ? undefined : packagePrefix(tag, series)
  if (prefix === undefined || stemOf(prefix) === stemOf(series.prefix)) return false
  // After our own prefix only a whole name makes another package: `kit-util-` does, `kit-ver` and `kit-v1-` do not.
  const extra = prefix.startsWith(series.prefix) ? prefix.slice(series.prefix.length) : undefined
  return extra === undefined || (/[/@_-]$/.test(extra) && !/^v?\d+[-_]$/i.test(extra))
}

/** Of the releases that a tag such as `v1` or `v1.4` abbreviates, the highest stable one and the highest. */
export function abbreviatedReleases(tag: string, releases: Releases, series: Series): Release[] {
  const abbreviation = abbreviationIn(textIn(tag, series))
  if (abbreviation === undefined) return []
  const own = versionOfTag(series, tag)
  // Where 1.4 is a version itself, it is the release that follows 1.4.0rc1 and no short name for it.
  const isAbbreviated = (version: Version): boolean =>
    abbreviationsOf(version).includes(abbreviation) && !(own && compare(version, own) < 0)
  const [major = 0, minor = 0] = abbreviation.split('.').map(Number)
  const isTooLow = (version: Version): boolean => isBelowLine(version, { major, minor })
  const { highest, stableBelow } = survey(onlyThose(releases, isAbbreviated, isTooLow), undefined)
  return [stableBelow, highest].filter((release) => release !== undefined)
}
