import { type Finding } from './finding.js';
import { type Series } from './series.js';
import { type Release } from './survey.js';
export declare function isOtherPackage(tag: string, series: Series): boolean;
/** For a tag that is no other package's, yet does not start with the prefix. */
export declare function lacksPrefix(tag: string, series: Series): Finding;
/** Of the releases that a tag such as `v1` or `v1.4` abbreviates, the highest stable one and the highest. */
export declare function abbreviatedReleases(tag: string, tags: readonly string[], series: Series): Release[];
