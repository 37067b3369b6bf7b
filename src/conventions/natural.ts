// The habits that show a series to be `natural`. They are read from its highest tags. The version under check counts
// among them, but never alone, and never against a habit: one that is spelt otherwise is held against the series.
import { derived, remember } from '../memory/memory.js'
import type { TagGroup } from '../rules/catalog.js'
import { readNaturally, type Series } from '../rules/series.js'
import { highestOf, highestReleases, onlyThose, survey, type Release } from '../rules/survey.js'
import { compareCores } from '../version/compare.js'
import { successor } from '../version/integer.js'
import { naturalShape } from '../version/natural.js'
import { toVersionOrNothing } from '../version/parse.js'
import type { Version } from '../version/version.js'
import type { Evidence } from './evidence.js'
import { inferred } from './rule.js'
import { RECENT_RELEASES, type SeriesEvidence } from './spellings.js'

const NUMBERS_FOR_A_HABIT = 3
const FOLLOWED_FOR_A_HABIT = 2
const MOST_REVISIONS = 200
/** Each takes a request. */
const MOST_NUMBERS_ASKED = 4

/** `natural` also reads `2.3.x`, which names a branch, and a commit's hash. */
export function isNaturalRelease({ original }: Version): boolean {
  return !/\.x(?:[.-]|$)|^(?=.*[a-f]\d)[\da-f]{6,}$/i.test(original)
}

/** Neither one number nor a date with dashes. */
export function isDotted(version: Version): boolean {
  return /^v?\d+\.\d/i.test(version.original) && isNaturalRelease(version)
}

export function isXyz(version: Version): boolean {
  return isDotted(version) && (version.rank?.numbers.length ?? 3) >= 3
}

export const revisionOf = derived((version: Version): string => {
  const mayHaveOne = !/^v?[\d.]*$/i.test(version.original)
  const natural = mayHaveOne ? toVersionOrNothing(version, 'natural') : undefined
  return natural ? naturalShape(natural).revision : ''
})

function highestIn(
  group: TagGroup,
  admits: Series['admits'],
  { leftOut }: Evidence,
  count = RECENT_RELEASES,
): Release[] {
  return highestReleases(group.releases({ ...group.lenient, scheme: 'natural', admits }, leftOut), count)
}

const recentByGroup = inferred<Evidence, Map<TagGroup, Release[]>>(() => new Map())

function recentIn(group: TagGroup, evidence: Evidence): Release[] {
  return remember(recentByGroup(evidence), group, () => highestIn(group, isNaturalRelease, evidence))
}

export function hasNaturalRelease(group: TagGroup, evidence: Evidence): boolean {
  return recentIn(group, evidence).length > 0
}

/** The highest first. The version under check has no tag here. */
function withOwn(releases: readonly Release[], version: Version): Release[] {
  const at = releases.findIndex((other) => compareCores(other.version, version) < 0)
  return releases.toSpliced(at < 0 ? releases.length : at, 0, { version, tag: '', twins: [] })
}

/** `v3` beside `v3.1.0`, or on top of `v3.1`. A point release that came after it leaves it a release. */
function isMoving(number: Release, group: TagGroup, { leftOut, precedes, commitContains }: Evidence): boolean {
  const { major } = number.version
  const nextMajor = toVersionOrNothing(`${successor(major)}.0-dev`, 'loose')
  const { below } = survey(group.releases(group.lenient, leftOut), nextMajor)
  if (below?.version.major !== major || naturalShape(number.version).label !== '') return false
  return isXyz(below.version) || (number.tag === '' ? commitContains(below) : precedes(below, number)) === true
}

/** A release that shows the series to count in single numbers or in dates. */
export function numberHabit(group: TagGroup, version: Version, evidence: Evidence): Release | undefined {
  const earlier = recentIn(group, evidence).filter((release) => !isDotted(release.version))
  const numbered = isDotted(version) ? earlier : withOwn(earlier, version)
  const distinct = new Set<string>()
  if (!numbered.some((each) => distinct.add(each.version.toString()).size === NUMBERS_FOR_A_HABIT)) return undefined
  if (isDotted(version)) {
    // They are then of another age, such as the dates before `v1.0.0`.
    const others = group.releases(group.lenient, evidence.leftOut)
    const isBelowAll = earlier.every((release) => release.version.major > version.major)
    const isOfItsKind = (other: Version): boolean => isBelowAll || (isXyz(version) && isXyz(other))
    if (highestOf(onlyThose(others, isOfItsKind))) return undefined
  }
  const asked = [...numbered.slice(0, NUMBERS_FOR_A_HABIT), ...numbered.filter(({ tag }) => tag === '')]
  const isSingle = (release: Release): boolean => naturalShape(release.version).form === 'number'
  return asked.some((release) => isSingle(release) && isMoving(release, group, evidence)) ? undefined : earlier[0]
}

/** One x.y.z: its bare release, and those with a revision. */
interface Revised {
  readonly core: Version
  bare?: Release
  readonly revisions: Release[]
}

/** The highest first. */
const numbersOf = inferred((evidence: SeriesEvidence): Revised[] => {
  const [all, own] = [recentIn(evidence.group, evidence), readNaturally(evidence.unprefixed)]
  // Twenty revisions of one number must not end the habit.
  const repeats = all.filter(
    ({ version }, at) => at > 0 && compareCores(version, all[at - 1]?.version ?? version) === 0,
  )
  const isCrowded = all.length === RECENT_RELEASES && repeats.length > RECENT_RELEASES / 2
  const isEnough = !isCrowded && all.every(({ version }) => isDotted(version))
  const recent = isEnough
    ? all
    : highestIn(evidence.group, isDotted, evidence, isCrowded ? MOST_REVISIONS : RECENT_RELEASES)
  const numbers: Revised[] = []
  for (const release of own && revisionOf(own) ? withOwn(recent, own) : recent) {
    const { version } = release
    if (version.isPrerelease) continue
    let number = numbers.at(-1)
    if (!number || compareCores(number.core, version) !== 0) numbers.push((number = { core: version, revisions: [] }))
    if (revisionOf(version)) number.revisions.push(release)
    else number.bare = release
  }
  return numbers
})

function exampleAmong(numbers: readonly Revised[]): Release | undefined {
  const isTagged = ({ tag }: Release): boolean => tag !== ''
  return numbers.find(({ revisions }) => revisions.some(isTagged))?.revisions.find(isTagged)
}

/** A release that shows the series to have revisions and no bare releases. */
export function onlyRevisions(evidence: SeriesEvidence): Release | undefined {
  const highest = numbersOf(evidence).slice(0, NUMBERS_FOR_A_HABIT)
  const isHabit = highest.length === NUMBERS_FOR_A_HABIT && highest.every(({ bare }) => !bare)
  return isHabit ? exampleAmong(highest) : undefined
}

/** A release that shows the series to follow a release with revisions of it. On the same commit they are variants. */
export function revisionsFollow(version: Version, evidence: SeriesEvidence): Release | undefined {
  const { precedes, commitFollows, unprefixed } = evidence
  const numbers = numbersOf(evidence)
  // The history is not asked where SemVer orders the version and its neighbours alike.
  const previous = numbers.findIndex(({ core }) => compareCores(core, version) < 0)
  const near = previous < 0 ? numbers : numbers.slice(0, previous + 1)
  if (toVersionOrNothing(unprefixed, 'semver') && near.every(({ revisions }) => revisions.length === 0))
    return undefined

  const followed: Revised[] = []
  // npm counts its prereleases from `-0`.
  const pairs = numbers.filter(({ bare, revisions }) => bare && revisions.length > 0)
  const asked = pairs.filter(({ revisions }) => revisions.every((each) => revisionOf(each.version) !== '0'))
  for (const number of asked.length < FOLLOWED_FOR_A_HABIT ? [] : asked.slice(0, MOST_NUMBERS_ASKED)) {
    const { bare, revisions } = number
    const [last] = revisions
    if (!bare || !last) continue
    const isLater = last.tag === '' ? commitFollows(bare) : precedes(bare, last) && precedes(last, bare) === false
    if (isLater && followed.push(number) === FOLLOWED_FOR_A_HABIT) return exampleAmong(followed)
  }
  return undefined
}
