import { type Finding } from './finding.js';
import { type Series } from './series.js';
import { type Release } from './survey.js';
export declare function isOtherPackage(tag: string, series: Series): boolean;
/** For a tag that is no other package's, yet does not start with the prefix. */
export declare function lacksPrefix(tag: string, series: Series): Finding;
/** The highest release that a tag such as `v1` or `v1.4` abbreviates. */
export declare function abbreviatedRelease(tag: string, tags: readonly string[], series: Series): Release | undefined;
