import { choose } from '../text/choices.js'
import { compare } from './compare.js'
import { VersionError } from './error.js'
import { successor, toInteger } from './integer.js'
import { parseVersion, scanUnbounded, type SchemeOptions, type VersionLike } from './parse.js'
import { Version, type Scheme } from './version.js'

export const NUMBER_PARTS = ['major', 'minor', 'patch'] as const
export type NumberPart = (typeof NUMBER_PARTS)[number]
/** The size of a step from one version to a higher one. */
export type Bump = NumberPart | 'prerelease' | 'release'
export const BUMP_PARTS = [...NUMBER_PARTS, 'prerelease'] as const
export type BumpPart = (typeof BUMP_PARTS)[number]

/** What follows the numbers in the lowest prerelease that `bumpVersion` makes. */
const FIRST_LABEL: Readonly<Record<Scheme, string>> = { semver: '-0', loose: '-0', pep440: 'a0' }

function respell(version: Version, text: string): Version {
  const scanned = scanUnbounded(text, version.scheme)
  if (scanned instanceof Version) return Object.freeze(scanned)
  throw new VersionError(text, version.scheme, scanned)
}

/** One more, with its padding: 07 gives 08. */
function countUp(digits: string): string {
  return String(successor(toInteger(digits))).padStart(digits.length, '0')
}

/**
 * @internal The next stable version in which every number after the one at `index` is 0. As with `npm version`, a
 * prerelease of such a version only loses its label: the minor after 1.3.0-rc.1 is 1.3.0.
 */
export function bumpNumber(version: Version, index: number): Version {
  const core = version.core()
  const epoch = core.original.slice(0, core.original.indexOf('!') + 1)
  const numbers = core.original.slice(epoch.length).split('.')
  if (compare(version, core) < 0 && numbers.slice(index + 1).every((digits) => toInteger(digits) === 0)) return core

  const length = Math.max(index + 1, Math.min(numbers.length, 3))
  const next = Array.from({ length }, (_, at) => {
    const digits = numbers[at] ?? '0'
    return at < index ? digits : at === index ? countUp(digits) : '0'
  })
  return respell(version, epoch + next.join('.'))
}

function nextLabel({ scheme, prerelease }: Version): string {
  // Under SemVer only a whole identifier is a number: rc9 goes to rc9.0, since rc10 would sort lower.
  const lastNumber = scheme === 'semver' ? /^((?:.*\.)?)(\d+)((?:\..*)?)$/ : /^((?:.*\D)?)(\d+)(\D*)$/
  const [, before = '', digits, after = ''] = lastNumber.exec(prerelease) ?? []
  if (digits !== undefined) return before + countUp(digits) + after
  return scheme === 'pep440' ? `${prerelease.replace(/[-_.]$/, '')}1` : `${prerelease}.0`
}

function bumpPrerelease(version: Version): Version {
  if (!version.isPrerelease) return respell(version, bumpNumber(version, 2).original + FIRST_LABEL[version.scheme])
  const [withoutBuild = ''] = version.toString().split('+')
  return respell(version, withoutBuild.slice(0, -version.prerelease.length) + nextLabel(version))
}

/** The next version, as `npm version` counts. It has no `v` and no build metadata. */
export function bumpVersion(version: VersionLike, part: BumpPart, options?: SchemeOptions): Version {
  const chosen = choose('part of a version', part, BUMP_PARTS)
  const parsed = parseVersion(version, options)
  return chosen === 'prerelease' ? bumpPrerelease(parsed) : bumpNumber(parsed, NUMBER_PARTS.indexOf(chosen))
}
