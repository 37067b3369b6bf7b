import { type Fault } from './error.js';
import { Version } from './version.js';
export declare function scanSemver(text: string): Version | Fault;
/** Clause 11.3 and 11.4, on two prerelease labels. The empty label is a release, and ranks highest. */
export declare function compareSemverLabels(a: string, b: string): -1 | 0 | 1;
