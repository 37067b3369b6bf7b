// The usual run is of a plain x.y.z above another of the same prefix. The tables would choose that prefix and `all-semver`,
// and a test holds this file to that. Saying so here spares a run their loading, and an audit their work for each tag.
import { shownPrefixOf } from '../rules/catalog.js'
import { subjectIn } from '../rules/prefix.js'
import { textIn, type Naming, type Series } from '../rules/series.js'
import { survey } from '../rules/survey.js'
import { compareCores } from '../version/compare.js'
import type { FoundSeries, Learnt } from './choice.js'
import type { Given } from './given.js'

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
  const { highest } = survey(group.releases(anyRelease, underCheck === undefined ? [] : [underCheck]), undefined)
  if (!highest || compareCores(highest.version, version) >= 0) return undefined
  if (![highest.tag, ...highest.twins].every((tag) => PLAIN.test(textIn(tag, series)))) return undefined
  return { series, learnt: { prefix, scheme: { scheme: 'semver', basis: 'semver', rule: 'all-semver' } }, findings: [] }
}
