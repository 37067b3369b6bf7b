import type { Version } from '../version/version.js';
import { type Series } from './series.js';
export interface Release {
    readonly version: Version;
    /** Empty for the release that `previous-version` names. */
    readonly tag: string;
    /** Other tags of the same version: `1.0.0` beside `v1.0.0`. */
    readonly twins: readonly string[];
}
/** It may return a floor: releases below that can no longer matter to it, and may be passed over. */
type Visitor = (version: Version, tag: string) => Version | undefined;
/**
 * Calls `visit` for the releases, in no particular order. Of those above `near`, it may pass over any that lie between
 * the nearest one and the highest stable one.
 */
export type Releases = (visit: Visitor, near?: Version) => void;
export interface Survey {
    readonly highest: Release | undefined;
    /** The nearest release on each side of the version. */
    readonly below: Release | undefined;
    readonly above: Release | undefined;
    readonly same: Release | undefined;
    readonly stableBelow: Release | undefined;
    readonly hasStableAbove: boolean;
}
/**
 * Each pass also adds to `strays` the tags that have the prefix but are not in the series, unless they lie below a floor.
 *
 * Listings come sorted by name. Read from the end, they soon give a high floor, and then whole runs of tags are passed
 * over unparsed. Any other order gives the same answers, more slowly.
 */
export declare function releasesAmong(tags: readonly string[], series: Series, leftOut: readonly string[], strays?: Set<string>): Releases;
export declare function onlyThose(releases: Releases, test: (version: Version) => boolean): Releases;
/** The `count` highest releases, the highest first. Twins count apart. */
export declare function highestReleases(releases: Releases, count: number): Release[];
export declare function nameOf({ tag, version }: Release): string;
/** With no version to place, every release counts as below it. */
export declare function survey(releases: Releases, proposed: Version | undefined): Survey;
export declare function majorOf({ rank, major }: Version): string;
/** Versions with the same key are on one x.y line. */
export declare function lineOf(version: Version): string;
/** The highest release of each x.y line, lowest first. With a `floor`, only those that are not below it. */
export declare function lineTops(releases: Releases, floor?: Version): Release[];
export {};
