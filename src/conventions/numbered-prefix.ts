// The rules for series that count in single numbers or in dates. The other rules see only tags with two numbers or more.
import { shownPrefixOf } from '../rules/catalog.js'
import { afterPrefix, canStartTag, readNaturally } from '../rules/series.js'
import type { Version } from '../version/version.js'
import { chosen, type PrefixChoice } from './choice.js'
import type { Evidence } from './evidence.js'
import { allSeries } from './in-use.js'
import { hasNaturalRelease, isDotted, isNaturalRelease, isXyz, numberHabit } from './natural.js'
import { inferred, type Rule } from './rule.js'
import { bearsOwnName } from './succession.js'

/** Each takes a pass over its tags, and a repository with more has hashes or names for tags. */
const MOST_PREFIXES = 100

/** A bare version says nothing of its package, so the tag beside it does. */
const naturalReading = inferred(({ text, leftOut }: Evidence) => {
  const written = [text, ...leftOut].find(shownPrefixOf) ?? text
  const prefix = shownPrefixOf(written)
  const version = readNaturally(afterPrefix(written, prefix))
  return version && isNaturalRelease(version) && canStartTag(prefix) ? { prefix, version } : undefined
})

function isNumbered(prefix: string, version: Version, evidence: Evidence): boolean {
  const { catalog, setScheme } = evidence
  if (!catalog.numberedPrefixes.has(prefix)) return false
  const group = catalog.shown(prefix)
  return setScheme === 'natural'
    ? hasNaturalRelease(group, evidence)
    : numberHabit(group, version, evidence) !== undefined
}

export const NUMBERED_RULES: readonly Rule<Evidence, PrefixChoice>[] = [
  {
    // `r62` after `r60` and `r61`.
    id: 'numbered-series',
    choose(evidence) {
      const written = naturalReading(evidence)
      if (!written || !isNumbered(written.prefix, written.version, evidence)) return undefined
      // Such a series never takes over from one of another scheme.
      const mayBeOthers = written.prefix === '' && isXyz(written.version) && allSeries(evidence).length > 0
      return !mayBeOthers && chosen(written, written.prefix === '' ? 'bare' : 'written')
    },
  },
  {
    // 63 after `r61` and `r62`, in a repository with no other bare releases.
    id: 'only-numbered-series',
    choose(evidence) {
      const { prefix, version } = naturalReading(evidence) ?? {}
      if (prefix !== '' || !version || isDotted(version) || evidence.series(['']).length > 0) return undefined
      const prefixes = [...evidence.catalog.numberedPrefixes].slice(0, MOST_PREFIXES)
      const all = prefixes.filter((each) => isNumbered(each, version, evidence)).map((each) => ({ prefix: each }))
      const isAlone = all.length === 1 && allSeries(evidence).length === 0
      const [series, second] = isAlone ? all : all.filter((each) => bearsOwnName(each, evidence))
      return series && !second && chosen(series, isAlone ? 'only' : 'name')
    },
  },
  {
    // `r1` as the first tag of all, under `scheme: natural`.
    id: 'first-number',
    choose(evidence) {
      const written = naturalReading(evidence)
      if (evidence.setScheme !== 'natural' || !written || isDotted(written.version)) return undefined
      const others = [...evidence.catalog.numberedPrefixes].slice(0, MOST_PREFIXES)
      const isFirst =
        allSeries(evidence).length === 0 && !others.some((each) => isNumbered(each, written.version, evidence))
      return isFirst && chosen(written, 'new')
    },
  },
]
