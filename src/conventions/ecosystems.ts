// Spellings that an ecosystem has made its own, and that so need no habit.
import { posix } from 'node:path'
import { ecosystemOf } from '../manifest/formats.js'
import type { VersionFile } from '../manifest/version-file.js'
import { hasPlaceholderLabel } from '../rules/left-out.js'
import { isNextInSequence } from '../rules/policy.js'
import { subjectIn } from '../rules/prefix.js'
import { readLeniently } from '../rules/series.js'
import { survey, type Release } from '../rules/survey.js'
import { compare, compareCores } from '../version/compare.js'
import { toVersionOrNothing } from '../version/parse.js'
import type { Scheme, Version } from '../version/version.js'
import type { SchemeChoice } from './choice.js'
import type { TagEvidence } from './evidence.js'
import { isDotted } from './natural.js'
import type { Rule } from './rule.js'
import { isOfThisAge, otherSpellings, placeAsSemver, hasOtherSpellingNear, type SeriesEvidence } from './spellings.js'

type EcosystemRule = Rule<SeriesEvidence, SchemeChoice>

/** The version file, or else a file of the package's folder, if it is of one of the ecosystems. */
function fileOf(ecosystems: readonly string[], { versionFile, fileNames }: SeriesEvidence): string | undefined {
  const isOfOne = (name: string): boolean => ecosystems.includes(ecosystemOf(name) ?? '')
  // A stray script says nothing of the project.
  const tells = (name: string): boolean => isOfOne(name) && !/\.(?:rb|php|css)$/.test(name)
  return versionFile && isOfOne(versionFile.path)
    ? posix.basename(versionFile.path)
    : fileNames().filter(tells).sort()[0]
}

function fromFile(scheme: Scheme, example: string | undefined, evidence: SeriesEvidence): SchemeChoice | undefined {
  if (example === undefined) return undefined
  return { scheme, admits: scheme === 'natural' ? isDotted : isOfThisAge(evidence), basis: 'file', example }
}

/** Whether the version, the base or one of the highest releases that are not SemVer is spelt so. */
function isSpelt(spelling: RegExp, evidence: SeriesEvidence): boolean {
  const others = otherSpellings(evidence).map(({ version }) => version.original)
  return [evidence.unprefixed, evidence.onBase ?? '', ...others].some((text) => spelling.test(text))
}

/** Whether SemVer and `loose` disagree on the order of the version and another label of its x.y.z. */
function isOrderInDispute(evidence: SeriesEvidence): boolean {
  const { group, asSemver, leftOut, onBase } = evidence
  const { version, below, above } = placeAsSemver(evidence) ?? {}
  const loose = toVersionOrNothing(version, 'loose')
  if (!version || !loose || hasPlaceholderLabel(version)) return false
  const isSibling = (other: Version | undefined): other is Version =>
    other !== undefined && compareCores(other, version) === 0 && !hasPlaceholderLabel(other)
  const others = [toVersionOrNothing(onBase, 'semver')].filter(isSibling)
  const lowest = toVersionOrNothing(`${version.core().toString()}-0`, 'semver')
  if (isSibling(below?.version) || isSibling(above?.version))
    group.releases(asSemver, leftOut)((other) => (isSibling(other) && others.push(other), lowest))
  // A new build of the same label is a matter for other rules.
  return others.some((other) => {
    const order = compare(version, other)
    return order !== 0 && order !== compare(loose, toVersionOrNothing(other, 'loose') ?? loose)
  })
}

/** Whether the bare release of a number had no `+N` in its manifest, so that one with it is a release of its own. */
export function wasReleasedBare(same: Release, manifest: VersionFile | undefined, evidence: TagEvidence): boolean {
  const tag = [same.tag, ...same.twins].find((name) => !name.includes('+'))
  return tag !== undefined && evidence.versionAt(manifest, { ...same, tag })?.build === ''
}

/** These change what a SemVer version means, so they are tried before `all-semver`. */
export const ORDER_RULES: readonly EcosystemRule[] = [
  {
    // `1.3-2` beside `DESCRIPTION` is stable, and so is `1.0.13-1` after `1.0.13`.
    id: 'r-dash',
    choose(evidence) {
      const { version, above } = placeAsSemver(evidence) ?? {}
      // A SemVer version is looked into only where that costs nothing, or it would be refused.
      const isAsked = evidence.isFromFile || (version && above && compareCores(version, above.version) === 0)
      const isOrdered = version && !hasOtherSpellingNear(evidence)
      const hasDash = isOrdered ? isAsked && /^\d+$/.test(version.prerelease) : isSpelt(/^v?\d+\.\d+-\d+$/i, evidence)
      return hasDash && fromFile('natural', fileOf(['r'], evidence), evidence)
    },
  },
  {
    // `1.11.0-RC1` after `1.11.0-beta2`, beside `project.clj`.
    id: 'jvm-and-ruby-order',
    choose: (evidence) =>
      isOrderInDispute(evidence) &&
      fromFile('loose', fileOf(['maven', 'gradle', 'ant', 'sbt', 'clojure', 'ruby'], evidence), evidence),
  },
  {
    // `1.2.0+1` after `1.2.0`, in a Dart package that is published.
    id: 'dart-build',
    choose(evidence) {
      const { version, same } = placeAsSemver(evidence) ?? {}
      const before = toVersionOrNothing(evidence.onBase, 'semver')
      const followsBase = version && before && compare(before, version) === 0 && before.build === ''
      if (!/^\d+$/.test(version?.build ?? '') || !(same ?? followsBase)) return undefined
      const { prefix } = evidence.asSemver
      const named = evidence.isFromFile || subjectIn(prefix) === '' ? undefined : evidence.packageNamed(prefix)
      const { manifest: path = '', isPrivate } = named ?? evidence.ownPackage()
      const isNew = ecosystemOf(path) === 'dart' && !isPrivate && (!same || wasReleasedBare(same, { path }, evidence))
      return isNew && fromFile('loose', path, evidence)
    },
  },
]

const TWO_NUMBERS = /^v?\d+\.\d+$/i

export const SPELLING_RULES: readonly EcosystemRule[] = [
  {
    // `0.0.10b0` in a Home Assistant integration.
    id: 'home-assistant',
    choose(evidence) {
      if (!isSpelt(/^v?\d+\.\d+\.\d+(?:a|b|rc|\.dev)\d+$/i, evidence)) return undefined
      const tells = (path: string): boolean => /(?:^|\/)(?:custom_components(?:\/|$)|hacs\.json$)/.test(path)
      const file = [evidence.versionFile?.path ?? ''].find(tells) ?? evidence.fileNames().find(tells)
      return toVersionOrNothing(evidence.unprefixed, 'pep440') && fromFile('pep440', file, evidence)
    },
  },
  {
    // `1.11` after `1.10.2` in Julia's `Project.toml`, or in a WordPress header. `1.103` is still refused.
    id: 'two-numbers',
    choose(evidence) {
      const { version, unprefixed, onBase = '', group, leftOut } = evidence
      if (!version || !isSpelt(TWO_NUMBERS, evidence)) return undefined
      const { same, below } = survey(group.releases(group.lenient, leftOut), toVersionOrNothing(version, 'loose'))
      const isNext = [(same ?? below)?.version, readLeniently(onBase)].some(
        (from) => from && isNextInSequence(version, from),
      )
      if (!(TWO_NUMBERS.test(unprefixed) ? isNext : placeAsSemver(evidence))) return undefined
      const isWordPress = (): boolean => evidence.fileNames().some((name) => ecosystemOf(name) === 'wordpress')
      const manifest = (evidence.versionFile ?? (isWordPress() ? evidence.ownPackage().versionFile : undefined))?.path
      const file = manifest && ecosystemOf(manifest) === 'wordpress' ? manifest : fileOf(['julia'], evidence)
      return fromFile('loose', file, evidence)
    },
  },
]
