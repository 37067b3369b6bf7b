import type { Step } from '../rules/finding.js';
import { type Series } from '../rules/series.js';
import { Version } from '../version/version.js';
import type { Context } from './context.js';
import type { Proposal } from './proposal.js';
/** A proposal that has turned out to be a version. */
export interface Candidate {
    readonly proposal: Proposal;
    readonly series: Series;
    readonly version: Version;
    /** The tag that names the version. It is no earlier release, but the one being made. */
    readonly underCheck: string | undefined;
}
export declare function readProposal({ origin, text, tag, isTagDeleted }: Proposal, series: Series): Step<{
    version: Version | undefined;
    underCheck: string | undefined;
}>;
/** The event's tag may be any release, but a tag that the user names must be the proposed version's. */
export declare function holdAgainstTag(candidate: Candidate, context: Context): Step;
export declare function holdAgainstFiles(candidate: Candidate, context: Context): Promise<Step>;
