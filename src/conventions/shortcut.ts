// The usual run is of an x.y.z, or its `rc.1`, above another of the same prefix and above its SemVer prereleases. The tables
// would choose that prefix and `all-semver`, and a test holds this file to that. Saying so here spares a run their
// loading, and an audit their work for each tag.
import { shownPrefixOf } from '../rules/catalog.js'
import { subjectIn } from '../rules/prefix.js'
import { textIn, type Naming, type Series } from '../rules/series.js'
import { survey, type Releases } from '../rules/survey.js'
import { compareCores } from '../version/compare.js'
import { toVersionOrNothing } from '../version/parse.js'
import type { Version } from '../version/version.js'
import type { FoundSeries, Learnt } from './choice.js'
import type { Given } from './given.js'

/** No scheme takes these for revisions. */
const PRERELEASE = /^(?:alpha|beta|rc|pre|dev|next|canary)(?![a-zA-Z])/

/** Every scheme puts these in one order. */
const NUMBERED_PRERELEASE = /^(?:alpha|beta|rc)\.\d+$/

export function setPrefix({ prefix, formats }: Naming): Learnt['prefix'] {
  return { prefix, basis: formats ? 'format' : 'input', rule: 'input' }
}

function plainPrefix({ text, catalog, underCheck = text }: Given): Learnt['prefix'] | undefined {
  const prefix = shownPrefixOf(text)
  if (prefix === '')
    return underCheck === text && !catalog.prefixes.all.some(Boolean)
      ? { prefix, basis: 'bare', rule: 'no-prefixes' }
      : undefined
  const hasNamesake = catalog.prefixes.naming(subjectIn(prefix)).length > 1
  return hasNamesake ? undefined : { prefix, basis: 'written', rule: 'known-prefix' }
}

/** The highest stable release, and then all from its own prereleases up. */
function sinceLastStable(releases: Releases): Version[] {
  const seen: Version[] = []
  let stable: Version | undefined
  let floor: Version | undefined
  releases((version) => {
    if (floor && compareCores(version, floor) < 0) return floor
    seen.push(version)
    if (version.isPrerelease || (stable && compareCores(version, stable) <= 0)) return floor
    stable = version
    return (floor = toVersionOrNothing(`${version.major}.${version.minor}.${version.patch}-0`, 'semver'))
  })
  return stable ? [stable, ...seen.filter((version) => !floor || compareCores(version, floor) >= 0)] : []
}

/** A tag that SemVer does not read, and that may be a release from the line of `floor` up. */
function mayBeAbove(text: string, floor: Version): boolean {
  const [, major, minor = Infinity] = /^v?(\d+)(?:[._](\d+))?/i.exec(text) ?? []
  return Number(major) > floor.major || (Number(major) === floor.major && Number(minor) >= floor.minor)
}

/** The highest stable release, if the version is above it, and all from there up is plainly SemVer. */
function plainlyBelow({ text, catalog, underCheck }: Given, series: Series): Version | undefined {
  const version = toVersionOrNothing(textIn(text, series), 'semver')
  if (version?.build !== '' || (version.isPrerelease && !NUMBERED_PRERELEASE.test(version.prerelease))) return undefined
  const [group, leftOut] = [catalog.of(series), underCheck === undefined ? [] : [underCheck]]
  const [stable, ...since] = sinceLastStable(group.releases(series, leftOut))
  if (!stable || compareCores(stable, version) >= 0) return undefined
  const plain = version.isPrerelease ? NUMBERED_PRERELEASE : PRERELEASE
  const isSpeltAlike = !group.outsiders(series, leftOut, stable).some((tag) => mayBeAbove(textIn(tag, series), stable))
  return isSpeltAlike && since.every((other) => !other.isPrerelease || plain.test(other.prerelease))
    ? stable
    : undefined
}

const ALL_SEMVER: Learnt['scheme'] = { scheme: 'semver', basis: 'semver', rule: 'all-semver' }

/** For a version that no file holds, once the tables have chosen its prefix. */
export function plainScheme(given: Given, asSemver: Series): Learnt['scheme'] | undefined {
  return plainlyBelow(given, asSemver) ? ALL_SEMVER : undefined
}

export function plainSeries(given: Given): FoundSeries | undefined {
  const { naming, scheme, catalog, isIgnored } = given
  const prefix = scheme === 'auto' && (naming ? setPrefix(naming) : plainPrefix(given))
  if (!prefix) return undefined
  const series: Series = {
    prefix: prefix.prefix,
    formats: naming?.formats,
    scheme: 'semver',
    isIgnored,
    isLearnt: !naming,
  }
  const stable = plainlyBelow(given, series)
  if (!stable) return undefined
  // One release does not yet show that its prefix was meant.
  if (prefix.rule === 'known-prefix' && !survey(catalog.of(series).releases(series, []), stable).below) return undefined
  return { series, learnt: { prefix, scheme: ALL_SEMVER }, findings: [] }
}
