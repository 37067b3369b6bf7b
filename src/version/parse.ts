import { checkOptions, choose } from '../text/choices.js'
import { fault, LONGEST_VERSION, VersionError, type Fault } from './error.js'
import { scanLoose } from './loose.js'
import { scanNatural } from './natural.js'
import { scanPep440 } from './pep440.js'
import { scanSemver } from './semver.js'
import { SCHEMES, Version, type Scheme } from './version.js'

/** A version as text, or already parsed. */
export type VersionLike = string | Version

export interface SchemeOptions {
  /** How text is read. By default that is the scheme of a parsed version in the same call, else `semver`. */
  readonly scheme?: Scheme | undefined
}

/** @internal Reads text of any length. Only versions of our own making may skip the limit that `scanVersion` sets. */
export function scanUnbounded(text: string, scheme: Scheme): Version | Fault {
  if (scheme === 'semver') return scanSemver(text)
  if (scheme === 'loose') return scanLoose(text)
  return scheme === 'pep440' ? scanPep440(text) : scanNatural(text)
}

/** @internal */
export function scanVersion(text: string, scheme: Scheme): Version | Fault {
  if (text.length === 0) return fault('empty', 0, 'major number')
  if (text.length > LONGEST_VERSION) return fault('too-long', LONGEST_VERSION, 'major number')
  return scanUnbounded(text, scheme)
}

/** @internal The scheme of a call: the one it names, else that of its parsed version, else `semver`. */
export function schemeFor(options: SchemeOptions | undefined, version: unknown): Scheme {
  checkOptions(options)
  if (options?.scheme !== undefined) return choose('scheme', options.scheme, SCHEMES)
  return version instanceof Version ? version.scheme : 'semver'
}

/** @internal A version parsed under another scheme is read again from its text. */
export function toVersion(version: VersionLike, scheme: Scheme): Version {
  if (typeof version !== 'string') {
    if (!(version instanceof Version)) throw new TypeError(`A version is a string or a Version, not ${typeof version}.`)
    return version.scheme === scheme ? version : toVersion(version.original, scheme)
  }
  const scanned = scanVersion(version, scheme)
  if (scanned instanceof Version) return scanned
  throw new VersionError(version, scheme, scanned)
}

/** @internal */
export function toVersionOrNothing(version: VersionLike | null | undefined, scheme: Scheme): Version | undefined {
  if (typeof version !== 'string') {
    if (!(version instanceof Version)) return undefined
    return version.scheme === scheme ? version : toVersionOrNothing(version.original, scheme)
  }
  const scanned = scanVersion(version, scheme)
  return scanned instanceof Version ? scanned : undefined
}

/** Reads a whole version, with or without a leading `v`. Nothing is trimmed or coerced: else it throws a VersionError. */
export function parseVersion(text: VersionLike, options?: SchemeOptions): Version {
  return Object.freeze(toVersion(text, schemeFor(options, text)))
}

/** As `parseVersion`, but what is no version gives `undefined`. */
export function tryParseVersion(text: VersionLike | null | undefined, options?: SchemeOptions): Version | undefined {
  return Object.freeze(toVersionOrNothing(text, schemeFor(options, text)))
}
