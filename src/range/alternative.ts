// What every dialect's shorthands come down to, and how a version is matched against it.
import { compareCores } from '../version/compare.js'
import type { Version } from '../version/version.js'
import { endOf, LOWEST_LABEL, startOf, type Bound } from './bound.js'
import type { PartialVersion } from './partial.js'

export type Relation = '=' | '!=' | '<' | '<=' | '>' | '>='

export interface Comparator {
  readonly relation: Relation
  readonly bound: Bound
}

/** One side of an `||`: a version must pass all of it. */
export interface Alternative {
  readonly comparators: readonly Comparator[]
  /** The x.y.z whose prereleases may pass, or `undefined` when those of any may. */
  readonly prereleasesOf: readonly Version[] | undefined
  readonly admitsStable: boolean
}

export function comparator(relation: Relation, bound: Bound): Comparator {
  return { relation, bound }
}

/** From `start` up to, but without, `end`. */
export function between(start: Bound, end: Bound): Comparator[] {
  return [comparator('>=', start), comparator('<', end)]
}

/**
 * A comparison with all the versions that a partial stands for: `>1.2` is `>=1.3.0`, and `<=1.2` is `<1.3.0-0`.
 * The dialects differ in whether the lower and the upper ends lie at a release or below its prereleases.
 */
export function compareWithSpan(
  relation: Exclude<Relation, '!='>,
  partial: PartialVersion,
  lowerLabel: string,
  upperLabel = LOWEST_LABEL,
): Comparator[] {
  const fixed = partial.numbers.length
  switch (relation) {
    case '=':
      return between(startOf(partial, lowerLabel), endOf(partial, fixed, upperLabel))
    case '>=':
      return [comparator('>=', startOf(partial, lowerLabel))]
    case '>':
      return [comparator('>=', endOf(partial, fixed, lowerLabel))]
    case '<':
      return [comparator('<', startOf(partial, upperLabel))]
    case '<=':
      return [comparator('<', endOf(partial, fixed, upperLabel))]
  }
}

/** Matching by precedence and nothing else. */
export function byPrecedence(comparators: readonly Comparator[]): Alternative {
  return { comparators, prereleasesOf: undefined, admitsStable: true }
}

/** The rule of npm and Cargo: a prerelease passes only if some bound is a prerelease of the same x.y.z. */
export function withPrereleaseOptIn(comparators: readonly Comparator[]): Alternative {
  const prereleasesOf = comparators.filter(({ bound }) => bound.label !== '').map(({ bound }) => bound.core)
  return { comparators, prereleasesOf, admitsStable: true }
}

function holds({ relation, bound }: Comparator, version: Version): boolean {
  const order = bound.locate(version)
  switch (relation) {
    case '>=':
      return order >= 0
    case '<':
      return order < 0
    case '>':
      return order > 0
    case '<=':
      return order <= 0
    case '=':
      return order === 0
    case '!=':
      return order !== 0
  }
}

/** This is the hot path: plain loops, since a callback that closes over `version` would be allocated on each call. */
export function admits({ comparators, prereleasesOf, admitsStable }: Alternative, version: Version): boolean {
  for (const each of comparators) if (!holds(each, version)) return false
  if (!version.isPrerelease) return admitsStable
  if (prereleasesOf === undefined) return true
  for (const core of prereleasesOf) if (compareCores(version, core) === 0) return true
  return false
}
