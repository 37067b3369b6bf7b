// What the tags of one series show of how it writes its versions.
import { addTo } from '../memory/memory.js'
import { startsWithYear } from '../rules/calendar.js'
import type { TagGroup } from '../rules/catalog.js'
import { isFarAbove } from '../rules/policy.js'
import { abbreviationIn, isRelease, textIn, versionOfTag, type Series, UNDERSCORES } from '../rules/series.js'
import { highestOf, highestReleases, lineOf, lineTops, survey, type Release } from '../rules/survey.js'
import { compare, compareCores } from '../version/compare.js'
import { parseVersion, toVersionOrNothing } from '../version/parse.js'
import type { Version } from '../version/version.js'
import type { Evidence } from './evidence.js'
import { inferred } from './rule.js'

/** A habit is looked for among so many of the highest releases. */
export const RECENT_RELEASES = 20
export const LEADING_ZERO = /^v?(?:\d+[!._])*0\d/i
export const RELEASES_FOR_A_HABIT = 2
/** A dropped dot, a stray zero, and underscores for dots. */
const TYPOS = [/^v?(?:\d+!)?\d+[._]\d+(?![._]?\d)/i, LEADING_ZERO, UNDERSCORES]
const FIRST = parseVersion('0.0.0-0')

/** The evidence, once the prefix is known. */
export interface SeriesEvidence extends Evidence {
  /** With the scheme `semver`. */
  readonly asSemver: Series
  readonly group: TagGroup
  /** The proposed version as written, less the prefix. */
  readonly unprefixed: string
}

/** `v1.4` only stands for a release if there is a 1.4.0, or it was moved to a later 1.4.x. */
function isMoving(short: Release, { group, leftOut, version, areOnOneCommit, precedes }: SeriesEvidence): boolean {
  if (abbreviationIn(textIn(short.tag, group.lenient)) === undefined) return false
  const others = group.releases(group.lenient, [short.tag, ...leftOut])
  const { same, above } = survey(others, short.version)
  if (same) return abbreviationIn(same.version.original) === undefined
  const isOnItsLine = (other: Version | undefined): boolean =>
    other !== undefined && lineOf(other) === lineOf(short.version)
  const [own] = isOnItsLine(version) ? leftOut : []
  if (own !== undefined && areOnOneCommit(own, short.tag)) return true
  if (!above || !isOnItsLine(above.version)) return false
  const [last = above] = lineTops(others, short.version)
  return areOnOneCommit(last.tag, short.tag) || precedes(above, short) === true
}

/**
 * Tags of another age, such as dates before `v1.0.0`, are above the version, yet older than its previous release. Those
 * that are near enough to be its next major must be older than all the SemVer releases.
 */
function withoutOtherAges(evidence: SeriesEvidence, leftOut: readonly string[]): (other: Version) => boolean {
  const { group, precedes, commitIsRelatedTo } = evidence
  const [highest] = group.nonSemver(leftOut)
  const version = toVersionOrNothing(evidence.version, 'loose')
  if (!version || !highest || highest.version.major <= version.major) return isRelease
  const isFar = isFarAbove(highest.version, version)
  const { lenient } = group
  const { below } = survey(group.releases(lenient, leftOut), version)
  const first = isFar || !below ? below : survey(group.releases({ ...lenient, scheme: 'semver' }, leftOut), FIRST).above
  if (!first || compareCores(first.version, version) > 0) return isRelease
  const isOlder = precedes(highest, first)
  if (isFar ? isOlder === false && commitIsRelatedTo(highest) !== false : isOlder !== true) return isRelease
  const isAbove = (other: Version): boolean => (isFar ? isFarAbove(other, version) : other.major > version.major)
  return (other) => isRelease(other) && (!isAbove(other) || toVersionOrNothing(other.original, 'semver') !== undefined)
}

/** `2024_01_05` among `v1.0` and `v1.1` is no release. */
export function withoutLoneUnderscores({
  group,
  leftOut,
  unprefixed,
}: SeriesEvidence): ((other: Version) => boolean) | undefined {
  const [tag, second] = group.underscored
  const lone =
    tag !== undefined && second === undefined && !UNDERSCORES.test(unprefixed) && versionOfTag(group.lenient, tag)
  if (!lone) return undefined
  const { highest, same } = survey(group.releases(group.lenient, [tag, ...leftOut]), lone)
  // `1_1` beside `1.1` is a second name of that release, and reads as the same text.
  return highest && !same ? ({ original }) => original !== lone.original : undefined
}

/** Which of the tags that a learnt scheme can read are releases. */
export const isOfThisAge = inferred((evidence: SeriesEvidence): ((other: Version) => boolean) => {
  const { group, leftOut } = evidence
  const isNotLone = withoutLoneUnderscores(evidence)
  if (!isNotLone) return withoutOtherAges(evidence, leftOut)
  const isOfAge = withoutOtherAges(evidence, [...leftOut, ...group.underscored])
  return (other) => isOfAge(other) && isNotLone(other)
})

/** The first `count` of the tags that are releases of this age, and not the moving names of others. */
function realAmong(tags: Iterable<Release>, count: number, evidence: SeriesEvidence): Release[] {
  const real: Release[] = []
  for (const tag of tags) {
    const isTwin = real.some(({ version }) => compare(version, tag.version) === 0)
    if (!isTwin && isOfThisAge(evidence)(tag.version) && !isMoving(tag, evidence) && real.push(tag) === count) break
  }
  return real
}

/** The version and its neighbours, if it is SemVer. */
export const placeAsSemver = inferred(({ unprefixed, group, asSemver, leftOut }: SeriesEvidence) => {
  const version = toVersionOrNothing(unprefixed, 'semver')
  return version && { version, ...survey(group.releases(asSemver, leftOut), version) }
})

/** For a SemVer version: whether the base, or a release from the previous one up, is not SemVer. */
export const hasOtherSpellingNear = inferred((evidence: SeriesEvidence): boolean => {
  const { group, leftOut, onBase } = evidence
  if (onBase !== undefined && !toVersionOrNothing(onBase, 'semver')) return true
  const floor = toVersionOrNothing(placeAsSemver(evidence)?.below?.version, 'loose')
  return realAmong(group.nonSemver(leftOut, floor), 1, evidence).length > 0
})

/** The highest releases that are not SemVer. */
export const otherSpellings = inferred((evidence: SeriesEvidence): Release[] =>
  realAmong(evidence.group.nonSemver(evidence.leftOut), RELEASES_FOR_A_HABIT, evidence),
)

/** The highest release, where it starts with a year and so does the version. */
export function calendarRelease({ group, leftOut, version }: SeriesEvidence): Release | undefined {
  const highest = version && startsWithYear(version) ? highestOf(group.releases(group.lenient, leftOut)) : undefined
  return highest && startsWithYear(highest.version) ? highest : undefined
}

/** A spelling that a typo could give is taken only if the base, or one of the highest releases, has it. */
export function mayBeTypo(evidence: SeriesEvidence): boolean {
  const { group, leftOut, unprefixed, onBase = '' } = evidence
  const typos = TYPOS.filter((typo) => typo.test(unprefixed) && !typo.test(onBase))
  if (typos.length === 0) return false
  const releases = group.releases({ ...group.lenient, admits: isOfThisAge(evidence) }, leftOut)
  const recent = highestReleases(releases, RECENT_RELEASES)
  // Underscores are a typo only beside releases that have dots.
  return typos
    .filter(
      (typo) => (typo !== UNDERSCORES || recent.length > 0) && (typo !== LEADING_ZERO || !calendarRelease(evidence)),
    )
    .map((typo) => recent.filter(({ tag }) => typo.test(textIn(tag, group.lenient))))
    .some((alike) => realAmong(alike, 1, evidence).length === 0)
}

/** The versions that differ from another release only in their build metadata, sorted by name. */
export function rebuilds({ group, leftOut }: SeriesEvidence): string[] {
  const seen = new Map<string, string[]>()
  group.releases(
    group.lenient,
    leftOut,
  )((version) => {
    const [number = ''] = version.toString().split('+')
    addTo(seen, number, version.original)
    return undefined
  })
  return [...seen.values()]
    .flatMap((twins) =>
      twins
        .sort()
        .slice(1)
        .filter((text) => text.includes('+')),
    )
    .sort()
}
