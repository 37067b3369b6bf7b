import type { Tags } from '../repository/sources.js';
import { type Releases } from '../rules/survey.js';
import { Version } from '../version/version.js';
import type { Claim } from './claim.js';
import type { Context } from './context.js';
export interface Known {
    readonly releases: Releases;
    /** `undefined` under `previous-version`. */
    readonly tags: Tags | undefined;
    /** Filled by a pass over `releases`. */
    readonly strays: ReadonlySet<string>;
}
export declare const NO_RELEASES: Known;
export declare function findReleases({ series, tag }: Claim, underCheck: string | undefined, context: Context): Promise<Known>;
interface Comparison {
    readonly underCheck: string | undefined;
    /** The release that the version was compared with. There is none in an empty series. */
    readonly previous: Version | undefined;
    readonly isEmpty: boolean;
}
/** Warns of what the listing may have missed. If it showed no release at all, the same doubts are errors. */
export declare function auditReleases(claim: Claim, { tags, strays }: Known, comparison: Comparison, context: Context): Promise<void>;
export {};
