// The rules for a version that is written with a prefix, such as `ui@2.1.0`.
import { shownPrefixOf } from '../rules/catalog.js'
import { isNextInSequence } from '../rules/policy.js'
import { nameIn, prefixIn, subjectIn } from '../rules/prefix.js'
import { highestReleases, survey } from '../rules/survey.js'
import { compare } from '../version/compare.js'
import { chosen, newSeries, type PrefixChoice, type PrefixRule, type VersionEvidence } from './choice.js'
import type { Evidence, TagSeries } from './evidence.js'
import { inferred, type Rule } from './rule.js'
import { bearsOwnName, isTaggedAlong, lowestOf } from './succession.js'

/** With so many prefixes, a repository is one that gains packages. */
const PREFIXES_OF_A_MONOREPO = 3
/** A message names only a few of them. */
const MOST_OTHERS = 10

/** A bare version says nothing of its package, so the tag beside it does. */
export const writtenOf = inferred(({ text, leftOut }: Evidence) => {
  const written = [text, ...leftOut].find(prefixIn) ?? text
  return { written, prefix: shownPrefixOf(written) }
})

const isKnown = inferred((evidence: Evidence): boolean => {
  const { prefix } = writtenOf(evidence)
  return prefix !== '' && evidence.catalog.shown(prefix).hasRelease(evidence.leftOut)
})

function refused(evidence: Evidence, usual: TagSeries | undefined, fault: 'new' | 'slip' | 'given-up'): PrefixChoice {
  const finding = { id: 'invalid-version', why: 'prefix', ...writtenOf(evidence), usual, fault } as const
  return { prefix: usual?.prefix ?? '', basis: fault === 'given-up' ? 'took-over' : 'only', finding }
}

function hasOneRelease({ releases, highest: { twins } }: TagSeries): boolean {
  return highestReleases(releases, twins.length + 2).length === twins.length + 1
}

/**
 * Whether the package has gone on under `other`, which took up the numbers of `own`, or of which its one tag was a
 * misspelling. A backport below that, and a twin tag, may keep the old prefix.
 */
function hasMovedTo(other: TagSeries, own: TagSeries, evidence: Evidence): boolean {
  const { version, commitContains } = evidence
  const last = own.highest.version
  const { same, above, below } = survey(other.releases, last)
  if (!version || !above || compare(version, other.highest.version) > 0) return false
  // What `other` released below all of `own` came before it, and not beside it.
  const ranBeside = below && !hasOneRelease(own) && compare(below.version, lowestOf(own).version) >= 0
  if (ranBeside || !isNextInSequence((same ?? above).version, last)) return false
  const twin = survey(other.releases, version).same
  return !(twin && isTaggedAlong(twin, version, evidence)) && commitContains(above) === true
}

/** For a prefix that earlier tags have. */
export const KNOWN_PREFIX_RULES: readonly Rule<Evidence, PrefixChoice>[] = [
  {
    // `kit-1.0.1` after `kit-1.0.0`, `kit-parent-1.1.0` and `kit-parent-1.2.0` is refused.
    id: 'former-prefix',
    choose(evidence) {
      const { prefix } = writtenOf(evidence)
      if (!isKnown(evidence)) return undefined
      const alike = evidence.catalog.prefixes.naming(subjectIn(prefix))
      const namesakes = evidence.series(alike.filter((other) => other !== prefix))
      const [own] = namesakes.length > 0 ? evidence.series([prefix]) : []
      const usual = own && namesakes.find((other) => hasMovedTo(other, own, evidence))
      return usual && refused(evidence, usual, 'given-up')
    },
  },
  {
    // `app-1.3.1` after `v1.9.0` and `app-1.3.0`, which was refused and left in place, passes with a warning.
    id: 'second-try',
    choose(evidence) {
      const { version, series } = evidence
      const [own] = isKnown(evidence) ? series([writtenOf(evidence).prefix]) : []
      if (!own || !version || !hasOneRelease(own)) return undefined
      const usual = series([...evidence.catalog.prefixes.slippedTo(own.prefix), '']).find(
        (other) =>
          other !== own &&
          compare(other.highest.version, version) >= 0 &&
          (other.prefix !== '' || (subjectIn(own.prefix) !== '' && bearsOwnName(own, evidence))) &&
          evidence.precedes(other.highest, own.highest),
      )
      const finding =
        usual && ({ id: 'unused-prefix', why: 'second-try', first: own.highest, above: usual.highest } as const)
      return finding && { ...chosen(own, 'written'), finding }
    },
  },
  {
    // `ui@2.1.0` after `ui@2.0.0`.
    id: 'known-prefix',
    choose: (evidence) => isKnown(evidence) && chosen(writtenOf(evidence), 'written'),
  },
]

const othersOf = inferred(({ catalog, leftOut, series }: Evidence): TagSeries[] => {
  const inUse: string[] = []
  for (const prefix of catalog.prefixes.all)
    if (catalog.shown(prefix).hasRelease(leftOut) && inUse.push(prefix) === MOST_OTHERS) break
  return series(inUse)
})

const slippedFrom = inferred(
  (evidence: Evidence): TagSeries | undefined =>
    evidence.series(evidence.catalog.prefixes.slippedTo(writtenOf(evidence).prefix))[0],
)

/** The series that a declared package has under another of its names: `@acme/ui@` for `ui-`. */
function seriesOfSamePackage(evidence: Evidence): TagSeries | undefined {
  const { prefix } = writtenOf(evidence)
  const { catalog, packageNamed } = evidence
  const alike = evidence.series(catalog.prefixes.unscopedLike(prefix))
  const own = alike.length > 0 ? packageNamed(prefix) : undefined
  const series = own && alike.find((other) => own.names.map(nameIn).includes(nameIn(other.prefix)))
  return series && packageNamed(series.prefix)?.directory === own.directory ? series : undefined
}

/** The series that was probably meant. */
const meantBy = inferred((evidence: Evidence) => slippedFrom(evidence) ?? seriesOfSamePackage(evidence))

function startsSeries(id: string, applies: (prefix: string, evidence: VersionEvidence) => boolean): PrefixRule {
  return {
    id,
    choose(evidence) {
      const { prefix } = writtenOf(evidence)
      return evidence.hasTags && applies(prefix, evidence) && newSeries(prefix, othersOf(evidence))
    },
  }
}

/** For a prefix that no other tag has: it is a new package's, a slip, or a mistake. */
export const NEW_PREFIX_RULES: readonly PrefixRule[] = [
  // `kit-v1.0.0` as the first tag of all; `docs@1.0.0` beside `ui@…`, `api@…` and `cli@…`.
  startsSeries('open-to-packages', (_, evidence) => {
    const { length } = othersOf(evidence)
    return (length === 0 || length >= PREFIXES_OF_A_MONOREPO) && !meantBy(evidence)
  }),
  // `sdk/v0.1.0` with `sdk/go.mod`: Go takes a module in a folder from no other tags than those of its path.
  startsSeries('go-module', (prefix, { hasFile }) => /^[^/.].*\/$/.test(prefix) && hasFile(`${prefix}go.mod`)),
  // `api@1.0.0` beside `ui@…`, where a manifest declares `api`.
  startsSeries('declared-package', (prefix, evidence) => {
    const meant = meantBy(evidence)
    // Beside bare tags, any package may well have been released under those.
    if ((meant ? [meant] : evidence.series([''])).some((each) => each.prefix === '')) return false
    const names = evidence.packageNamed(prefix, { isExact: true })?.names.map(nameIn)
    // A slip of the separator still names a package: the one that was meant.
    return names !== undefined && !(meant && names.includes(nameIn(meant.prefix)))
  }),
  {
    // `iu@2.1.0` after `ui@2.0.0` is refused.
    id: 'misspelt-prefix',
    choose: (evidence) => slippedFrom(evidence) && refused(evidence, slippedFrom(evidence), 'slip'),
  },
  {
    // `app-1.3.0` after `v1.2.0` is refused.
    id: 'unknown-prefix',
    choose: (evidence) => refused(evidence, meantBy(evidence) ?? othersOf(evidence)[0], 'new'),
  },
]
