import type { Version } from '../version/version.js';
import type { Claim } from './claim.js';
import type { Context } from './context.js';
import type { Known } from './releases.js';
interface Comparison {
    readonly underCheck: string | undefined;
    /** The release that the version was compared with. There is none in an empty series. */
    readonly previous: Version | undefined;
    readonly isEmpty: boolean;
}
/** Warns of what the listing may have missed. If it showed no release at all, the same doubts are errors. */
export declare function auditReleases(claim: Claim, { tags, strays }: Known, comparison: Comparison, context: Context): Promise<void>;
export {};
