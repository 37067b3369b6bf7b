import type { Version } from '../version/version.js';
import { type Bound } from './bound.js';
import type { PartialVersion } from './partial.js';
export type Relation = '=' | '!=' | '<' | '<=' | '>' | '>=';
export interface Comparator {
    readonly relation: Relation;
    readonly bound: Bound;
}
/** One side of an `||`: a version must pass all of it. */
export interface Alternative {
    readonly comparators: readonly Comparator[];
    /** The x.y.z whose prereleases may pass, or `undefined` when those of any may. */
    readonly prereleasesOf: readonly Version[] | undefined;
    readonly admitsStable: boolean;
}
export declare function comparator(relation: Relation, bound: Bound): Comparator;
/** From `start` up to, but without, `end`. */
export declare function between(start: Bound, end: Bound): Comparator[];
/**
 * A comparison with all the versions that a partial stands for: `>1.2` is `>=1.3.0`, and `<=1.2` is `<1.3.0-0`.
 * The dialects differ in whether the lower and the upper ends lie at a release or below its prereleases.
 */
export declare function compareWithSpan(relation: Exclude<Relation, '!='>, partial: PartialVersion, lowerLabel: string, upperLabel?: string): Comparator[];
/** Matching by precedence and nothing else. */
export declare function byPrecedence(comparators: readonly Comparator[]): Alternative;
/** The rule of npm and Cargo: a prerelease passes only if some bound is a prerelease of the same x.y.z. */
export declare function withPrereleaseOptIn(comparators: readonly Comparator[]): Alternative;
/** This is the hot path: plain loops, since a callback that closes over `version` would be allocated on each call. */
export declare function admits({ comparators, prereleasesOf, admitsStable }: Alternative, version: Version): boolean;
