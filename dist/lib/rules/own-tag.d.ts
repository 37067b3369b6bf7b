import { type Series } from './series.js';
import { type Release, type Releases } from './survey.js';
export declare function isOtherPackage(tag: string, series: Series): boolean;
/** Of the releases that a tag such as `v1` or `v1.4` abbreviates, the highest stable one and the highest. */
export declare function abbreviatedReleases(tag: string, releases: Releases, series: Series): Release[];
