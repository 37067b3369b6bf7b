// The scheme, when `scheme` is `auto`. It is `semver` until the version, or a tag from its previous release up, is not.
import { schemeOfEcosystem } from '../manifest/formats.js'
import { isPythonFile } from '../manifest/version-file.js'
import { afterPrefix, dotted, isRelease, readLeniently } from '../rules/series.js'
import { survey, type Release } from '../rules/survey.js'
import { compareCores } from '../version/compare.js'
import { toVersionOrNothing } from '../version/parse.js'
import type { Scheme } from '../version/version.js'
import type { SchemeChoice } from './choice.js'
import { derived, type Rule } from './rule.js'
import { isOfThisAge, mayBeTypo, realAmong, rebuilds, UNDERSCORES, type SeriesEvidence } from './spellings.js'

const RELEASES_FOR_A_HABIT = 2
const SEMVER: SchemeChoice = { scheme: 'semver', basis: 'semver' }

/** The scheme that is known before any tag is read. */
export function givenScheme(input: Scheme | 'auto', versionFile = ''): Scheme | undefined {
  return input !== 'auto' ? input : isPythonFile(versionFile) ? 'pep440' : undefined
}

/** The version and its neighbours, if it is SemVer. */
const placeAsSemver = derived(({ unprefixed, group, asSemver, leftOut }: SeriesEvidence) => {
  const version = toVersionOrNothing(unprefixed, 'semver')
  return version && { version, ...survey(group.releases(asSemver, leftOut), version) }
})

/** The highest releases that are not SemVer. */
const otherSpellings = derived((evidence: SeriesEvidence): Release[] =>
  realAmong(evidence.group.nonSemver(evidence.leftOut), RELEASES_FOR_A_HABIT, evidence),
)

function loose(example: string, evidence: SeriesEvidence): SchemeChoice {
  return { scheme: 'loose', admits: isOfThisAge(evidence), basis: 'habit', example }
}

/** What passed as SemVer is not refused because Python cannot read it, and no tag in its way goes unread. */
function isBeyondPython(evidence: SeriesEvidence): boolean {
  const { unprefixed, version } = evidence
  const reads = (text: string): boolean => toVersionOrNothing(dotted(text), 'pep440') !== undefined
  if (!reads(unprefixed)) return placeAsSemver(evidence) !== undefined
  const [other] = otherSpellings(evidence)
  return !!other && !!version && compareCores(other.version, version) >= 0 && !reads(other.version.original)
}

export const SCHEME_RULES: readonly Rule<SeriesEvidence, SchemeChoice>[] = [
  {
    // `1.3.0rc1` in `pyproject.toml`.
    id: 'python-file',
    choose: ({ versionFile: { path = '' } = {} }) =>
      isPythonFile(path) && { scheme: 'pep440', basis: 'file', example: path },
  },
  {
    // `1.2.0+1` after `1.2.0`, where `1.0.0+1` and `1.1.0+1` came before. With no such habit it is a duplicate.
    id: 'rebuilds',
    choose(evidence) {
      const place = placeAsSemver(evidence)
      if (!place?.same || !place.version.build) return undefined
      const earlier = rebuilds(evidence)
      const example = evidence.group.prefix + (earlier.at(-1) ?? '')
      return earlier.length < RELEASES_FOR_A_HABIT
        ? SEMVER
        : { scheme: 'loose', admits: isRelease, basis: 'habit', example }
    },
  },
  {
    // `v1.3.0` after `v1.2.0`, whatever older releases, moving tags and tags of another age look like.
    id: 'all-semver',
    choose(evidence) {
      const { group, leftOut, onBase } = evidence
      const place = placeAsSemver(evidence)
      if (!place || (onBase !== undefined && !toVersionOrNothing(onBase, 'semver'))) return undefined
      const floor = toVersionOrNothing(place.below?.version, 'loose')
      return realAmong(group.nonSemver(leftOut, floor), 1, evidence).length === 0 && SEMVER
    },
  },
  {
    // `nightly` and `2.3.x` are refused.
    id: 'no-version',
    choose({ unprefixed }) {
      const version = readLeniently(unprefixed)
      return !(version && isRelease(version)) && SEMVER
    },
  },
  {
    // `v4.15` and `v4.01.5` after `v4.1.4` are refused, in any ecosystem.
    id: 'typo',
    choose: (evidence) => mayBeTypo(evidence) && SEMVER,
  },
  {
    // `4.2.7.Final` beside `pom.xml` is `loose`, and `5.6.0rc2` beside `setup.py` is `pep440`.
    id: 'ecosystem',
    choose(evidence) {
      const named = evidence.versionFile?.path.split('/').slice(-1) ?? []
      const ecosystem = schemeOfEcosystem(evidence.fileNames()) ?? schemeOfEcosystem(named)
      if (!ecosystem) return undefined
      const scheme = isBeyondPython(evidence) ? 'loose' : ecosystem.scheme
      return { scheme, admits: isOfThisAge(evidence), basis: 'file', example: ecosystem.file }
    },
  },
  {
    // `jq-1.8` after `jq-1.6` and `jq-1.7`.
    id: 'habit',
    choose(evidence) {
      const [last, earlier] = otherSpellings(evidence)
      return last && earlier && loose(last.tag, evidence)
    },
  },
  {
    // `rel_1_0_0`, which no slip of the finger gives.
    id: 'underscores',
    choose(evidence) {
      const model = otherSpellings(evidence)[0]?.tag ?? evidence.text
      return UNDERSCORES.test(afterPrefix(model, evidence.group.prefix)) && loose(model, evidence)
    },
  },
  {
    // `v1.3.0rc1` after `v1.2.0` is refused, and the message names the scheme that would read it.
    id: 'no-habit',
    choose: () => SEMVER,
  },
]
