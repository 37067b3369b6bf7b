import { choose } from '../text/choices.js'
import { quote } from '../text/quote.js'
import { compare } from './compare.js'
import { VersionError } from './error.js'
import { successor, toInteger } from './integer.js'
import { naturalShape, withoutPrerelease } from './natural.js'
import { parseVersion, scanUnbounded, type SchemeOptions, type VersionLike } from './parse.js'
import { Version, type Scheme } from './version.js'

export const NUMBER_PARTS = ['major', 'minor', 'patch'] as const
export type NumberPart = (typeof NUMBER_PARTS)[number]
/** The size of a step from one version to a higher one. */
export type Bump = NumberPart | 'prerelease' | 'release'
export const BUMP_PARTS = [...NUMBER_PARTS, 'prerelease'] as const
export type BumpPart = (typeof BUMP_PARTS)[number]

/** What follows the numbers in the lowest prerelease that `bumpVersion` makes. */
const FIRST_LABEL: Readonly<Record<Scheme, string>> = { semver: '-0', loose: '-0', pep440: 'a0', natural: '-alpha.0' }

function respell(version: Version, text: string): Version {
  const scanned = scanUnbounded(text, version.scheme)
  if (scanned instanceof Version) return Object.freeze(scanned)
  throw new VersionError(text, version.scheme, scanned)
}

/** @internal One more, with its padding: 07 gives 08. */
export function countUp(digits: string): string {
  return String(successor(toInteger(digits))).padStart(digits.length, '0')
}

/**
 * The next stable version in which every number after the one at `index` is 0. As with `npm version`, a
 * prerelease of such a version only loses its label: the minor after 1.3.0-rc.1 is 1.3.0.
 */
function bumpNumber(version: Version, index: number): Version {
  const core = version.core()
  const epoch = core.original.slice(0, core.original.indexOf('!') + 1)
  const numbers = core.original.slice(epoch.length).split(/[.-]/)
  if (compare(version, core) < 0 && numbers.slice(index + 1).every((digits) => toInteger(digits) === 0)) return core

  const length = Math.max(index + 1, Math.min(numbers.length, 3))
  const next = Array.from({ length }, (_, at) => {
    const digits = numbers[at] ?? '0'
    return at < index ? digits : at === index ? countUp(digits) : '0'
  })
  return respell(version, epoch + next.join('.'))
}

/** A date with no dashes, and perhaps a time: 20260719, 202607, 202607191200. */
const STAMP = /^(?:19|20)\d\d(?:0[1-9]|1[0-2])(?:\d\d)*(?!\d)/

/** What a `natural` series writes after its next numbers, to judge by what follows these. */
function nextSuffix(suffix: string, isOneNumber: boolean): string | undefined {
  // A word stays: 1.5.0-stable. A count starts again: 1.5.7-15.
  if (/^(?:[-._]?[a-z]{3,})?$/i.test(suffix)) return suffix
  if (/^[-_]\d{1,4}$/.test(suffix)) return `${suffix.charAt(0)}1`
  // 3.7a and 1.9.17p2 mend a bare release. 2026c has none before it.
  return !isOneNumber && /^[a-z]\d*$/i.test(suffix) ? '' : undefined
}

function nextNatural(version: Version, index: number): Version | undefined {
  const { form } = naturalShape(version)
  const numbers = version.rank?.numbers ?? []
  if (index >= numbers.length) return undefined
  const stable = respell(version, withoutPrerelease(version))
  if (version.isPrerelease && numbers.slice(index + 1).every((number) => number === 0)) return stable
  if (form === 'date' || (index === 0 && STAMP.test(stable.original))) return undefined
  const core = stable.core()
  const suffix = nextSuffix(stable.original.slice(core.original.length), form === 'number')
  return suffix === undefined ? undefined : respell(version, bumpNumber(core, index).original + suffix)
}

/**
 * @internal As `bumpNumber`, but only a version that the series would write. Under `natural` there is none after a
 * date, a year with a letter or a count with a hash, nor for a number that the version does not have.
 */
export function nextVersion(version: Version, index: number): Version | undefined {
  return version.scheme === 'natural' ? nextNatural(version, index) : bumpNumber(version, index)
}

/** @internal The next revision of the same numbers, where a `natural` version counts them: 1.5.7-16, 1.9.17p3, 2026d. */
export function nextRevision(version: Version): Version | undefined {
  if (version.scheme !== 'natural') return undefined
  const { revision } = naturalShape(version)
  const [, kept = '', count] = /^([a-z]*[-._]?)(\d{1,4})$/i.exec(revision) ?? []
  const letter = /^[a-y]$/i.test(revision) ? String.fromCharCode(revision.charCodeAt(0) + 1) : undefined
  const next = count === undefined ? letter : kept + countUp(count)
  if (next === undefined) return undefined
  return respell(version, withoutPrerelease(version).slice(0, -revision.length) + next)
}

function nextLabel({ scheme, prerelease }: Version): string {
  // Under SemVer only a whole identifier is a number: rc9 goes to rc9.0, since rc10 would sort lower.
  const lastNumber = scheme === 'semver' ? /^((?:.*\.)?)(\d+)((?:\..*)?)$/ : /^((?:.*\D)?)(\d+)(\D*)$/
  const [, before = '', digits, after = ''] = lastNumber.exec(prerelease) ?? []
  if (digits !== undefined) return before + countUp(digits) + after
  return scheme === 'pep440' ? `${prerelease.replace(/[-_.]$/, '')}1` : `${prerelease}.0`
}

function nextPrerelease(version: Version): Version {
  const [withoutBuild = ''] = version.toString().split('+')
  return respell(version, withoutBuild.slice(0, -version.prerelease.length) + nextLabel(version))
}

/**
 * The next version, as `npm version` counts. It has no `v` and no build metadata. A `natural` date with dashes has no
 * next one, and throws a RangeError.
 */
export function bumpVersion(version: VersionLike, part: BumpPart, options?: SchemeOptions): Version {
  const chosen = choose('part of a version', part, BUMP_PARTS)
  const parsed = parseVersion(version, options)
  if (chosen === 'prerelease' && parsed.isPrerelease) return nextPrerelease(parsed)
  if (parsed.scheme === 'natural' && naturalShape(parsed).form === 'date')
    throw new RangeError(
      `${quote(parsed.original)} is a date, so it has no next version. Write the day of the release.`,
    )
  if (chosen === 'prerelease') return respell(parsed, bumpNumber(parsed, 2).original + FIRST_LABEL[parsed.scheme])
  return bumpNumber(parsed, NUMBER_PARTS.indexOf(chosen))
}
