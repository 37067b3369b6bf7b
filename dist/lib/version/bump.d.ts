import { type SchemeOptions, type VersionLike } from './parse.js';
import { Version } from './version.js';
export declare const NUMBER_PARTS: readonly ["major", "minor", "patch"];
export type NumberPart = (typeof NUMBER_PARTS)[number];
/** The size of a step from one version to a higher one. */
export type Bump = NumberPart | 'prerelease' | 'release';
export declare const BUMP_PARTS: readonly ["major", "minor", "patch", "prerelease"];
export type BumpPart = (typeof BUMP_PARTS)[number];
/**
 * The next version, as `npm version` counts. It has no `v` and no build metadata. A `natural` date with dashes has no
 * next one, and throws a RangeError.
 */
export declare function bumpVersion(version: VersionLike, part: BumpPart, options?: SchemeOptions): Version;
