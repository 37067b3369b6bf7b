import type { Version } from '../version/version.js';
import type { Finding } from './finding.js';
import { type Facts, type Verdict } from './verdict.js';
/** A sentence that names what would pass in place of a refused version. */
export declare function advise(version: Version, verdict: Verdict, reason: Finding['id'], facts: Facts): Promise<string>;
