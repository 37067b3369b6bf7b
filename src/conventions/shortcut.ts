// The usual run is of a plain x.y.z above another of the same prefix, and above its SemVer prereleases.
// The tables would choose that prefix and `all-semver`,
// and a test holds this file to that. Saying so here spares a run their loading, and an audit their work for each tag.
import { shownPrefixOf } from '../rules/catalog.js'
import { subjectIn } from '../rules/prefix.js'
import { textIn, type Naming, type Series } from '../rules/series.js'
import { survey, type Release, type Releases } from '../rules/survey.js'
import { compare, compareCores } from '../version/compare.js'
import { toVersionOrNothing } from '../version/parse.js'
import type { Version } from '../version/version.js'
import type { FoundSeries, Learnt } from './choice.js'
import type { Given } from './given.js'

type Tagged = Omit<Release, 'twins'>

const PLAIN = /^v?(?:0|[1-9]\d*)\.(?:0|[1-9]\d*)\.(?:0|[1-9]\d*)$/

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

/** The highest stable release, and then all that are not below it. */
function sinceLastStable(releases: Releases): Tagged[] {
  const seen: Tagged[] = []
  let stable: Tagged | undefined
  const isBelow = (version: Version): boolean => stable !== undefined && compare(version, stable.version) < 0
  releases((version, tag) => {
    if (!isBelow(version) && seen.push({ version, tag }) && !version.isPrerelease) stable = { version, tag }
    return stable?.version
  })
  return stable ? [stable, ...seen.filter(({ version }) => !isBelow(version))] : []
}

export function plainSeries(given: Given): FoundSeries | undefined {
  const { text, version, naming, scheme, catalog, isIgnored, underCheck } = given
  const prefix = scheme === 'auto' && version && (naming ? setPrefix(naming) : plainPrefix(given))
  if (!prefix) return undefined
  const series: Series = {
    prefix: prefix.prefix,
    formats: naming?.formats,
    scheme: 'semver',
    isIgnored,
    isLearnt: !naming,
  }
  const group = catalog.of(series)
  if (!PLAIN.test(textIn(text, series)) || group.underscored.length > 0) return undefined
  const anyRelease: Series = { prefix: series.prefix, formats: series.formats, scheme: 'natural', isIgnored }
  const releases = group.releases(anyRelease, underCheck === undefined ? [] : [underCheck])
  const [stable, ...since] = sinceLastStable(releases)
  const isPlain = ({ tag, version: other }: Tagged): boolean =>
    other.isPrerelease
      ? compareCores(other, version) <= 0 && toVersionOrNothing(textIn(tag, series), 'semver') !== undefined
      : compareCores(other, version) < 0 && PLAIN.test(textIn(tag, series))
  // One release does not yet show that its prefix was meant.
  if (
    prefix.rule === 'known-prefix' &&
    !survey(group.releases(series, []), stable && toVersionOrNothing(stable.version, 'semver')).below
  )
    return undefined
  if (!stable || !isPlain(stable) || !since.every(isPlain)) return undefined
  return { series, learnt: { prefix, scheme: { scheme: 'semver', basis: 'semver', rule: 'all-semver' } }, findings: [] }
}
