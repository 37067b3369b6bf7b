import { successor } from '../version/integer.js'
import { schemeFor, toVersion, type VersionLike } from '../version/parse.js'
import type { Scheme } from '../version/version.js'
import { admits, type Alternative, type Comparator } from './alternative.js'
import type { Dialect } from './dialect.js'

export interface MatchOptions {
  /** Drops the rule of npm, Cargo and go-version that a prerelease needs a bound of its own x.y.z. */
  readonly includePrerelease?: boolean | undefined
  /** How the version is read. By default that is the scheme of a parsed version, else `semver`. */
  readonly scheme?: Scheme | undefined
}

/** A parsed range. It is frozen; `parseRange` makes one. */
export class Range {
  readonly dialect: Dialect
  /** Whether the range is one equality with a complete version: `=1.0.0`, but not `=1.0` or `>=1.0.0`. */
  readonly isExact: boolean
  /** @internal A plain field, so that a range shows its text when it is logged or compared in a test. */
  readonly text: string
  // Parsed ranges are cached and shared, so no caller may reach what they are made of.
  readonly #byOwnRule: readonly Alternative[]
  readonly #withPrereleases: readonly Alternative[]

  /** @internal `expand` gives the alternatives without or with `includePrerelease`. */
  constructor(dialect: Dialect, text: string, isExact: boolean, expand: (includePrerelease: boolean) => Alternative[]) {
    this.dialect = dialect
    this.isExact = isExact
    this.text = text
    this.#byOwnRule = expand(false)
    this.#withPrereleases = expand(true)
    Object.freeze(this)
  }

  /** Whether the range admits the version. Text that is no version throws a VersionError. */
  test(version: VersionLike, options?: MatchOptions): boolean {
    const parsed = toVersion(version, schemeFor(options, version))
    const includePrerelease: unknown = options?.includePrerelease ?? false
    if (typeof includePrerelease !== 'boolean') throw new TypeError('includePrerelease is true or false.')
    for (const alternative of includePrerelease ? this.#withPrereleases : this.#byOwnRule)
      if (admits(alternative, parsed)) return true
    return false
  }

  /**
   * @internal The lowest stable x.y.z at or just above each lower bound, equality and exclusion, in the order written.
   * These are where the range may start to admit versions; the rest of it may still refuse them.
   */
  lowerEnds(): string[] {
    const comparators = this.#withPrereleases.flatMap((alternative) => alternative.comparators)
    return [...new Set(comparators.flatMap(lowerEndOf))]
  }

  /** The range as written, without the spaces around it. It reads back the same in its own `dialect`. */
  toString(): string {
    return this.text
  }

  toJSON(): string {
    return this.text
  }
}

function lowerEndOf({ relation, bound: { core, label } }: Comparator): string[] {
  if (relation === '<' || relation === '<=') return []
  const excludesCore = (relation === '>' || relation === '!=') && label === ''
  return [[core.major, core.minor, excludesCore ? successor(core.patch) : core.patch].join('.')]
}
