import { startOfNumbers } from './characters.js'
import type { Integer } from './integer.js'

export const SCHEMES = ['semver', 'loose', 'pep440', 'natural'] as const
export type Scheme = (typeof SCHEMES)[number]

/** @internal One step of a sort key. Numbers rank below words, and the end of a key ranks as -1. */
export type Token = Integer | string

/** @internal What orders a version, from the weightiest field down. SemVer needs none of it. */
export interface Rank {
  readonly epoch: Integer
  /** Every number as written, the first three included. */
  readonly numbers: readonly Integer[]
  readonly label: readonly Token[]
  readonly build: readonly Token[]
}

const NUMBERS = /^(?:\d+!)?\d+(?:[._]\d+)*/
/** After a year, dashes part numbers. After any other number a dash starts the label. */
const NATURAL_NUMBERS = /^(?:(?:19|2\d)\d\d(?:-\d+)+(?:\.\d+)*|\d+(?:(?:\.\d+)+|(?:_\d+)+)?)/

/** @internal The numbers that a text with no `v` starts with, as written. */
export function numbersIn(text: string, scheme: Scheme): string {
  return (scheme === 'natural' ? NATURAL_NUMBERS : NUMBERS).exec(text)?.[0] ?? ''
}

// Freezing costs a third of a parse, so a version is frozen only where it is handed to a caller.

/** A parsed version. It is read-only; `parseVersion` makes one. */
export class Version {
  readonly scheme: Scheme
  /** The text that was parsed, with its `v` if it had one. */
  readonly original: string
  readonly major: Integer
  readonly minor: Integer
  readonly patch: Integer
  /** The prerelease label as written (`rc.1`), or the empty string for a stable version. */
  readonly prerelease: string
  /** What follows the `+`, or the empty string. */
  readonly build: string
  /** @internal */
  readonly rank: Rank | undefined

  /** @internal */
  constructor(
    scheme: Scheme,
    original: string,
    major: Integer,
    minor: Integer,
    patch: Integer,
    prerelease: string,
    build: string,
    rank?: Rank,
  ) {
    this.scheme = scheme
    this.original = original
    this.major = major
    this.minor = minor
    this.patch = patch
    this.prerelease = prerelease
    this.build = build
    this.rank = rank
  }

  get isPrerelease(): boolean {
    return this.prerelease !== ''
  }

  /** The numbers alone: 1.2.3 for 1.2.3-rc.1+b7. */
  core(): Version {
    const numbers = numbersIn(this.toString(), this.scheme).replaceAll('_', '.')
    const rank = this.rank && { ...this.rank, label: STABLE_LABEL, build: [] }
    return Object.freeze(new Version(this.scheme, numbers, this.major, this.minor, this.patch, '', '', rank))
  }

  /** The version as written, without a leading `v`. */
  toString(): string {
    return this.original.slice(startOfNumbers(this.original))
  }

  toJSON(): string {
    return this.toString()
  }

  /** `a < b` would compare the texts, and put 1.10.0 below 1.9.0, so it throws. */
  [Symbol.toPrimitive](hint: string): string {
    if (hint === 'number') throw new TypeError('Compare versions with compareVersions, not with < or >.')
    return this.toString()
  }
}

/** @internal The label key of a version that has no label. `~` ranks above every number and every word. */
export const STABLE_LABEL: readonly Token[] = ['~']

/** @internal A version of another scheme than SemVer. Missing numbers are 0. */
export function rankedVersion(scheme: Scheme, text: string, prerelease: string, build: string, rank: Rank): Version {
  const [major = 0, minor = 0, patch = 0] = rank.numbers
  return new Version(scheme, text, major, minor, patch, prerelease, build, rank)
}

const blank = (): Version => new Version('semver', '0.0.0', 0, 0, 0, '', '')

/**
 * @internal Comparing keeps no Version. Were none left alive, each full garbage collection would take the engine's
 * record of their layout with it, and with that the optimised scanner, which then runs at a third of its speed.
 */
export const KEPT_ALIVE = [blank(), Object.freeze(blank())]
