// The scheme, when `scheme` is `auto`. It is `semver` until the version, or a tag from its previous release up, is not.
import { schemeOfEcosystem } from '../manifest/formats.js'
import { isPythonFile } from '../manifest/version-file.js'
import { dotted, isRelease, readLeniently, readNaturally, tagsNaming, textIn, UNDERSCORES } from '../rules/series.js'
import type { Release } from '../rules/survey.js'
import { compareCores } from '../version/compare.js'
import { toVersionOrNothing } from '../version/parse.js'
import type { Version } from '../version/version.js'
import type { SchemeChoice } from './choice.js'
import { ORDER_RULES, SPELLING_RULES } from './ecosystems.js'
import { isDotted, isNaturalRelease, numberHabit, onlyRevisions, revisionsFollow } from './natural.js'
import type { Rule } from './rule.js'
import {
  calendarRelease,
  isOfThisAge,
  LEADING_ZERO,
  mayBeTypo,
  otherSpellings,
  placeAsSemver,
  rebuilds,
  RELEASES_FOR_A_HABIT,
  hasOtherSpellingNear,
  type SeriesEvidence,
} from './spellings.js'

const SEMVER: SchemeChoice = { scheme: 'semver', basis: 'semver' }

function loose(example: string, evidence: SeriesEvidence): SchemeChoice {
  return { scheme: 'loose', admits: isOfThisAge(evidence), basis: 'habit', example }
}

/** `findExample` gives a release that shows the habit. `admits` tells which tags then count. */
function natural(
  id: string,
  admits: (version: Version) => boolean,
  findExample: (version: Version, evidence: SeriesEvidence) => Release | undefined,
): Rule<SeriesEvidence, SchemeChoice> {
  return {
    id,
    choose(evidence) {
      const version = readNaturally(evidence.unprefixed)
      const example = version && admits(version) && findExample(version, evidence)
      return example && { scheme: 'natural', admits, basis: 'habit', example: example.tag }
    },
  }
}

/** A habit of revisions does not make a dropped dot a release. */
function unlessTypo(example: Release | undefined, evidence: SeriesEvidence): Release | undefined {
  return example && !mayBeTypo(evidence) ? example : undefined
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
    choose: ({ versionFile }) =>
      versionFile && isPythonFile(versionFile.path) && { scheme: 'pep440', basis: 'file', example: versionFile.path },
  },
  // `r61` after `r59` and `r60`; `2025-08-12` after `2025-07-22` and `2025-08-05`.
  natural('numbers-or-dates', isNaturalRelease, (version, evidence) => numberHabit(evidence.group, version, evidence)),
  // `1.5.7-1` after `1.5.5-11` and `1.5.6-1`, with no bare release among them.
  natural('only-revisions', isDotted, (_, evidence) => unlessTypo(onlyRevisions(evidence), evidence)),
  // `3.6a` after `3.5`, `3.5a` and `3.6`, each made on top of the one before.
  natural('revisions-follow', isDotted, (version, evidence) =>
    unlessTypo(revisionsFollow(version, evidence), evidence),
  ),
  ...ORDER_RULES,
  {
    // `1.2.0+1` after `1.2.0`, where `1.0.0+1` and `1.1.0+1` came before. With no such habit it is a duplicate.
    id: 'rebuilds',
    choose(evidence) {
      const place = placeAsSemver(evidence)
      if (!place?.same || !place.version.build) return undefined
      const earlier = rebuilds(evidence)
      const [example = ''] = tagsNaming(earlier.at(-1) ?? '', evidence.group.lenient)
      return earlier.length < RELEASES_FOR_A_HABIT
        ? SEMVER
        : { scheme: 'loose', admits: isRelease, basis: 'habit', example }
    },
  },
  {
    // `v1.3.0` after `v1.2.0`, whatever older releases, moving tags and tags of another age look like.
    id: 'all-semver',
    choose: (evidence) => placeAsSemver(evidence) && !hasOtherSpellingNear(evidence) && SEMVER,
  },
  {
    // `nightly` and `2.3.x` are refused.
    id: 'no-version',
    choose({ unprefixed }) {
      const version = readLeniently(unprefixed)
      return !(version && isRelease(version)) && SEMVER
    },
  },
  ...SPELLING_RULES,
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
    // `2027.01.05` after `2026.12.21`: where releases start with a year, a leading zero is no slip.
    id: 'calendar',
    choose(evidence) {
      const texts = [evidence.unprefixed, evidence.onBase ?? '', otherSpellings(evidence)[0]?.version.original ?? '']
      const example = texts.some((text) => LEADING_ZERO.test(text)) && calendarRelease(evidence)
      return example && loose(example.tag, evidence)
    },
  },
  {
    // `rel_1_0_0`, which no slip of the finger gives.
    id: 'underscores',
    choose(evidence) {
      const model = otherSpellings(evidence)[0]?.tag ?? evidence.text
      return UNDERSCORES.test(textIn(model, evidence.group.lenient)) && loose(model, evidence)
    },
  },
  {
    // `v1.3.0rc1` after `v1.2.0` is refused, and the message names the scheme that would read it.
    id: 'no-habit',
    choose: () => SEMVER,
  },
]
