// The usual run is of a plain x.y.z above another. The tables would choose `no-prefixes` and `all-semver` for it, and a
// test holds this file to that. Saying so here spares the run their loading.
import { textIn, type Naming, type Series } from '../rules/series.js'
import { survey } from '../rules/survey.js'
import { compareCores } from '../version/compare.js'
import type { FoundSeries, Learnt } from './choice.js'
import type { Given } from './given.js'

const PLAIN = /^v?(?:0|[1-9]\d*)\.(?:0|[1-9]\d*)\.(?:0|[1-9]\d*)$/

export function setPrefix({ prefix, formats }: Naming): Learnt['prefix'] {
  return { prefix, basis: formats ? 'format' : 'input', rule: 'input' }
}

export function plainSeries({ text, version, naming, scheme, catalog, isIgnored, underCheck }: Given): FoundSeries | undefined {
  const series: Series = { ...(naming ?? { prefix: '' }), scheme: 'semver', isIgnored, isLearnt: !naming }
  if (scheme !== 'auto' || !version || !PLAIN.test(textIn(text, series))) return undefined
  if (!naming && ((underCheck ?? text) !== text || catalog.prefixes.all.some(Boolean))) return undefined
  const group = catalog.of(series)
  const anyRelease = { ...group.lenient, scheme: 'natural', admits: undefined } as const
  const { highest } = survey(group.releases(anyRelease, underCheck === undefined ? [] : [underCheck]), undefined)
  const tags = highest ? [highest.tag, ...highest.twins] : []
  if (!highest || compareCores(highest.version, version) >= 0 || group.underscored.length > 0) return undefined
  if (!tags.every((tag) => PLAIN.test(textIn(tag, series)))) return undefined
  const prefix = naming ? setPrefix(naming) : ({ prefix: '', basis: 'bare', rule: 'no-prefixes' } as const)
  return { series, learnt: { prefix, scheme: { scheme: 'semver', basis: 'semver', rule: 'all-semver' } }, findings: [] }
}
