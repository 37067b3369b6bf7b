// The scheme of a series in which the version, or a tag from its previous release up, is not SemVer.
import { schemeOfEcosystem } from '../../manifest/formats.js'
import { areOnOneCommit, remember } from '../../repository/repository.js'
import type { TagGroup } from '../../rules/catalog.js'
import { orUnseen } from '../../rules/history.js'
import { abbreviationIn, afterPrefix, dotted, isRelease, lenientSeries, readLeniently } from '../../rules/series.js'
import { highestReleases, lineOf, lineTops, survey, type Release } from '../../rules/survey.js'
import { compare, compareCores } from '../../version/compare.js'
import { successor } from '../../version/integer.js'
import { parseVersion, toVersionOrNothing } from '../../version/parse.js'
import type { Version } from '../../version/version.js'
import { onDemand } from '../on-demand.js'
import { SEMVER, type Evidence, type SchemeChoice } from './series.js'

/** A spelling that a typo could give is taken only if one of so many highest releases has it. */
const RECENT_RELEASES = 20
const RELEASES_FOR_A_HABIT = 2
const FIRST = parseVersion('0.0.0-0')
const UNDERSCORES = /^v?\d+_\d/i
/** A dropped dot, a stray zero, and underscores for dots. */
const TYPOS = [/^v?(?:\d+!)?\d+[._]\d+(?![._]?\d)/i, /^v?(?:\d+[!._])*0\d/i, UNDERSCORES]

/** `v1.4` only stands for a release if there is a 1.4.0, or it was moved to a later 1.4.x. */
async function isMoving(
  short: Release,
  group: TagGroup,
  { tags, catalog, leftOut, version, history }: Evidence,
): Promise<boolean> {
  if (abbreviationIn(short.tag.slice(group.prefix.length)) === undefined) return false
  const others = group.releases(lenientSeries(group.prefix), [short.tag, ...leftOut])
  const { same, below, above } = survey(others, short.version)
  if (same) return abbreviationIn(same.version.original) === undefined
  const isOnItsLine = (other: Version | undefined): boolean =>
    other !== undefined && lineOf(other) === lineOf(short.version)
  const last = isOnItsLine(above?.version) ? lineTops(others, short.version)[0] : below
  const [own] = isOnItsLine(version) ? leftOut : []
  for (const tag of [own, last && last !== below && last.tag]) {
    if (tag && tags && catalog.has(tag) && (await areOnOneCommit(tags, short.tag, tag))) return true
  }
  return (
    above !== undefined && isOnItsLine(above.version) && (await orUnseen(history.isAncestor(above, short))) === true
  )
}

/** The first `count` of the tags that are releases, and not the moving names of others. */
async function realAmong(
  releases: Iterable<Release>,
  count: number,
  group: TagGroup,
  evidence: Evidence,
  admits: (version: Version) => boolean,
): Promise<Release[]> {
  const real: Release[] = []
  for (const release of releases) {
    const isTwin = real.some(({ version }) => compare(version, release.version) === 0)
    if (
      !isTwin &&
      admits(release.version) &&
      !(await isMoving(release, group, evidence)) &&
      real.push(release) === count
    )
      break
  }
  return real
}

/**
 * Tags of another age, such as dates before `v1.0.0`, are above the version, yet older than its previous release. Those
 * that are near enough to be its next major must be older than all the SemVer releases.
 */
async function withoutOtherAges(
  group: TagGroup,
  { version, leftOut, history }: Evidence,
): Promise<(other: Version) => boolean> {
  const [highest] = group.nonSemver(leftOut)
  const loose = toVersionOrNothing(version, 'loose')
  if (!loose || !highest || highest.version.major <= loose.major) return isRelease
  const isNear = highest.version.major === successor(loose.major)
  const lenient = lenientSeries(group.prefix)
  const { below } = survey(group.releases(lenient, leftOut), loose)
  const first = isNear && below ? survey(group.releases({ ...lenient, scheme: 'semver' }, leftOut), FIRST).above : below
  if (!first || compareCores(first.version, loose) > 0) return isRelease
  const isOlder = await orUnseen(history.isAncestor(highest, first))
  if (isNear ? isOlder !== true : isOlder === false && (await orUnseen(history.forkFrom(highest.tag))) !== undefined)
    return isRelease
  const lastMajor = isNear ? loose.major : successor(loose.major)
  return (other) =>
    isRelease(other) && (other.major <= lastMajor || toVersionOrNothing(other.original, 'semver') !== undefined)
}

async function mayBeTypo(
  text: string,
  group: TagGroup,
  evidence: Evidence,
  admits: (version: Version) => boolean,
): Promise<boolean> {
  const { leftOut, before = '' } = evidence
  const typos = TYPOS.filter((typo) => typo.test(text) && !typo.test(before))
  if (typos.length === 0) return false
  const recent = highestReleases(group.releases({ ...lenientSeries(group.prefix), admits }, leftOut), RECENT_RELEASES)
  // Underscores are a typo only beside releases that have dots.
  for (const typo of typos.filter((each) => each !== UNDERSCORES || recent.length > 0)) {
    const alike = recent.filter(({ tag }) => typo.test(tag.slice(group.prefix.length)))
    if ((await realAmong(alike, 1, group, evidence, admits)).length === 0) return true
  }
  return false
}

/** The ecosystem of the version file, or else of the manifests in the working directory. */
async function ecosystemOf({ proposal, context }: Evidence): Promise<ReturnType<typeof schemeOfEcosystem>> {
  const directory = proposal.member?.directory ?? context.repository.workspace.directory
  const path = proposal.files?.versions[0].request.path ?? context.namedFiles[0]?.path ?? ''
  const files = await (await onDemand.files()).filesOf(proposal, context)
  return schemeOfEcosystem(await files.list(directory)) ?? schemeOfEcosystem([path.slice(path.lastIndexOf('/') + 1)])
}

/** For a version that differs from a release only in its build metadata, as Dart's 1.2.0+1 after 1.2.0 does. */
export function learnFromBuilds(group: TagGroup, { leftOut }: Evidence): SchemeChoice {
  const seen = new Map<string, string[]>()
  group.releases(
    lenientSeries(group.prefix),
    leftOut,
  )((version) => {
    remember<string, string[]>(seen, version.toString().split('+')[0] ?? '', () => []).push(version.original)
    return undefined
  })
  const rebuilt = [...seen.values()]
    .flatMap((twins) => (twins.length > 1 ? twins.sort().slice(1) : []))
    .filter((text) => text.includes('+'))
  const example = group.prefix + (rebuilt.sort().at(-1) ?? '')
  return rebuilt.length < RELEASES_FOR_A_HABIT
    ? SEMVER
    : { scheme: 'loose', admits: isRelease, learnt: { from: 'habit', example } }
}

/** `plain` is set when the version itself is SemVer: only tags above its `floor` can then call for another scheme. */
export async function learnScheme(
  group: TagGroup,
  plain: { floor: Version | undefined } | undefined,
  evidence: Evidence,
): Promise<SchemeChoice> {
  const { proposal, leftOut } = evidence
  const text = afterPrefix(proposal.text, group.prefix)
  const version = readLeniently(text)
  if (!version || !isRelease(version)) return SEMVER
  const admits = await withoutOtherAges(group, evidence)
  const real = (floor: Version | undefined, count: number): Promise<Release[]> =>
    realAmong(group.nonSemver(leftOut, floor), count, group, evidence, admits)
  if (plain && (await real(plain.floor, 1)).length === 0) return SEMVER
  if (await mayBeTypo(text, group, evidence, admits)) return SEMVER

  const ecosystem = await ecosystemOf(evidence)
  const earlier = await real(undefined, RELEASES_FOR_A_HABIT)
  const [example] = earlier
  // What passed as SemVer is not refused because Python cannot read it, and no tag in its way goes unread.
  const reads = (each: string): boolean => toVersionOrNothing(dotted(each), 'pep440') !== undefined
  const isBeyondPython = !reads(text)
    ? toVersionOrNothing(text, 'semver') !== undefined
    : example && compareCores(example.version, version) >= 0 && !reads(example.version.original)
  if (ecosystem) {
    const scheme = isBeyondPython ? 'loose' : ecosystem.scheme
    return { scheme, admits, learnt: { from: 'file', example: ecosystem.file } }
  }
  const model = example?.tag ?? proposal.text
  const isHabit = earlier.length === RELEASES_FOR_A_HABIT || UNDERSCORES.test(afterPrefix(model, group.prefix))
  return isHabit ? { scheme: 'loose', admits, learnt: { from: 'habit', example: model } } : SEMVER
}
