// The rules for a bare version of the repository's main package, where some tags have a prefix.
// In the examples the package is `app`.
import { isNextInSequence } from '../rules/policy.js'
import { subjectIn } from '../rules/prefix.js'
import { survey } from '../rules/survey.js'
import { compare, compareCores } from '../version/compare.js'
import { BARE, chosen, newSeries, type PrefixChoice, type PrefixRule, type VersionEvidence } from './choice.js'
import type { TagSeries } from './evidence.js'
import { allSeries, inUse, MOST_WEIGHED } from './in-use.js'
import { wasReleasedUnder } from './released.js'
import { bearsOwnName, relationOf } from './succession.js'

/** Whether `candidates` holds only the prereleases of what is then released under `finals`. */
function finishes(finals: TagSeries, candidates: TagSeries): boolean {
  const { version } = finals.highest
  const { same, below } = survey(candidates.releases, version)
  const isOfOneName = subjectIn(finals.prefix) === subjectIn(candidates.prefix)
  return isOfOneName && !same && below !== undefined && compareCores(below.version, version) === 0
}

/** The version passes only if it is above all that may be its package's. The likeliest to be meant is named first. */
function undecided(contenders: readonly TagSeries[], { version }: VersionEvidence): PrefixChoice {
  const prefixed = contenders.filter(({ prefix }) => prefix !== '')
  const inTheWay = prefixed.find(({ highest }) => compareCores(highest.version, version) >= 0)
  const isFollowed = ({ highest }: TagSeries): number => Number(isNextInSequence(version, highest.version))
  const others = prefixed.toSorted((a, b) => isFollowed(b) - isFollowed(a)).map(({ prefix }) => prefix)
  const finding = inTheWay
    ? ({ id: 'error', why: 'which-series', version, tag: inTheWay.highest.tag, others } as const)
    : ({ id: 'unused-prefix', why: 'undecided', prefix: '', others } as const)
  return { prefix: '', basis: 'undecided', finding }
}

function basisOf(series: TagSeries, evidence: VersionEvidence): PrefixChoice['basis'] {
  if (inUse(evidence).hasTakenOver) return 'took-over'
  return series.prefix === '' ? 'bare' : bearsOwnName(series, evidence) ? 'name' : 'only'
}

/** Takes the series in use, if it was found on that basis. */
function inUseBy(id: string, basis: PrefixChoice['basis']): PrefixRule {
  return {
    id,
    choose(evidence) {
      const { series } = inUse(evidence)
      return series && basisOf(series, evidence) === basis && chosen(series, basis)
    },
  }
}

export const MAIN_PACKAGE_RULES: readonly PrefixRule[] = [
  {
    // 2.0.1 after `v2.0.0` and `tool@0.3.0`.
    id: 'bare-on-top',
    choose(evidence) {
      const all = allSeries(evidence)
      if (all.every(({ prefix }) => prefix === '')) return BARE
      const top = all.find(({ prefix }) => prefix === '')?.highest.version
      const isOnTop = top && all.every(({ highest }) => compare(highest.version, top) <= 0)
      return isOnTop && compareCores(evidence.version, top) >= 0 && BARE
    },
  },
  {
    // 1.3.0 under `previous-version: kit-1.2.0`, where there is that one name and nothing to weigh it against.
    id: 'previous-version',
    choose: (evidence) => !evidence.hasTags && chosen(allSeries(evidence)[0] ?? BARE, 'only'),
  },
  {
    // The tag `v2.4.2` after `v2.4.1` and `create-kit@2.5.0`, unless a series that is named after `app` has taken over.
    id: 'next-bare-tag',
    choose(evidence) {
      const { version, leftOut, series } = evidence
      const [bare] = leftOut.length > 0 ? series(['']) : []
      const top = bare?.highest.version
      if (!top || compareCores(version, top) < 0 || !isNextInSequence(version, top)) return undefined
      const named = allSeries(evidence).filter(
        (other) => compare(other.highest.version, top) > 0 && bearsOwnName(other, evidence),
      )
      return !named.slice(0, MOST_WEIGHED).some((other) => relationOf(other, bare, evidence) === 'took-over') && BARE
    },
  },
  {
    // `core-2.0.0` and `tool-7.0.0`, where the manifest had 2.0.0.
    id: 'manifest-version',
    choose(evidence) {
      const series = inUse(evidence)
        .contenders.slice(0, MOST_WEIGHED)
        .find((each) => wasReleasedUnder(each, evidence.ownPackage().versionFile, evidence))
      return series && chosen(series, 'manifest')
    },
  },
  {
    // `core-v1.1.0` and `sheet-v3.1.0`, and nothing else to go by: 3.1.1 passes with a warning, and 1.2.0 is an error.
    id: 'undecided',
    choose(evidence) {
      const { contenders } = inUse(evidence)
      return contenders.length > 0 && undecided(contenders, evidence)
    },
  },
  {
    // `app-1.2.0-RC1` is voted on and released as `rel/app-1.2.0`, so 1.3.0 gets `rel/app-1.3.0`.
    id: 'voted-release',
    choose(evidence) {
      const { series, others = [] } = inUse(evidence)
      const isBelow = ({ highest }: TagSeries): boolean => compare(highest.version, evidence.version) < 0
      if (!series || evidence.version.isPrerelease || !isBelow(series)) return undefined
      const finals = others.find((other) => finishes(other, series) && isBelow(other))
      return finals && chosen(finals, basisOf(series, evidence))
    },
  },
  // 2.0.1 after `v1.3.0` and then `app-2.0.0`.
  inUseBy('took-over', 'took-over'),
  // 2.0.1 after `tool@2.3.0` and then `v2.0.0`.
  inUseBy('bare-in-use', 'bare'),
  // 2.0.1 after `app/2.0.0` and `tool/7.0.0`.
  inUseBy('own-name', 'name'),
  // 2.0.1 after `kit-v1.0.0` and `kit-v2.0.0`.
  inUseBy('only-series', 'only'),
  {
    // 1.0.0 beside `tool@7.0.0`, where another manifest declares `tool`.
    id: 'first-of-its-own',
    choose: (evidence) => newSeries('', allSeries(evidence)),
  },
]
