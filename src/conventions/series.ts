// The series that a version belongs to: as the inputs set it, or else as the rules read it from the evidence.
import { isPartial, textIn, type Series } from '../rules/series.js'
import { compareCores } from '../version/compare.js'
import type { Version } from '../version/version.js'
import type { FoundSeries, Learnt } from './choice.js'
import type { Evidence } from './evidence.js'
import type { Given } from './given.js'
import { choosePrefix } from './prefix.js'
import { decide, firstOf } from './rule.js'
import { SCHEME_RULES } from './scheme.js'
import { plainScheme, setPrefix } from './shortcut.js'
import { withoutLoneUnderscores } from './spellings.js'

export async function learnSeries(given: Given, evidence: Evidence, shortcut = plainScheme): Promise<FoundSeries> {
  const { naming, isIgnored, catalog, text } = given
  const prefix = naming ? setPrefix(naming) : await decide(() => choosePrefix(evidence))
  const { firstV, last, finding } = prefix
  const tookPart = (version: Version): boolean => last !== undefined && compareCores(version, last) <= 0
  const asSemver: Series = {
    prefix: prefix.prefix,
    formats: naming?.formats,
    scheme: 'semver',
    isIgnored,
    isLearnt: !naming,
    admits: isPartial(prefix) ? tookPart : undefined,
    firstV,
    last,
  }

  // The evidence is this check's own, and a copy for each tag would slow an audit down.
  const ofSeries = Object.assign(evidence, {
    asSemver,
    group: catalog.of(asSemver),
    unprefixed: textIn(text, asSemver),
  })
  const scheme: Learnt['scheme'] =
    given.scheme === 'auto'
      ? ((evidence.versionFile ? undefined : shortcut(given, asSemver)) ??
        (await decide(() => firstOf(SCHEME_RULES, ofSeries))))
      : { scheme: given.scheme, basis: 'input', rule: 'input' }
  const admits =
    asSemver.admits ?? scheme.admits ?? (scheme.scheme === 'semver' ? undefined : withoutLoneUnderscores(ofSeries))
  return {
    series: { ...asSemver, scheme: scheme.scheme, admits },
    learnt: { prefix, scheme },
    findings: finding ? [finding] : [],
  }
}
