import type { Step } from '../rules/finding.js';
import { type Series } from '../rules/series.js';
import type { Verdict } from '../rules/verdict.js';
import { Version } from '../version/version.js';
import type { Context } from './context.js';
import type { PackageName } from './naming.js';
import type { Proposal } from './proposal.js';
/** A proposal that has turned out to be a version. */
export interface Candidate {
    readonly proposal: Proposal;
    readonly series: Series;
    readonly version: Version;
    /** The tag that names the version. It is no earlier release, but the one being made. */
    readonly underCheck: string | undefined;
}
/** There is no version where the text, or before that its prefix, is refused. */
export declare function readProposal({ origin, text, tag, isTagDeleted }: Proposal, { series, findings }: Step<{
    series: Series;
}>): Step<{
    version: Version | undefined;
    underCheck: string | undefined;
}>;
/** What GitHub says of the release, where that is at odds with its version. */
export declare function holdAgainstEvent(candidate: Candidate, context: Context): Step<{
    isMarkedPrerelease: boolean | undefined;
}>;
/** The event's tag may be any release, but a tag that the user names must be the proposed version's. */
export declare function holdAgainstTag(candidate: Candidate, context: Context): Step;
export declare function holdAgainstFiles(candidate: Candidate, context: Context): Promise<Step<{
    found?: PackageName | undefined;
}>>;
/**
 * Go's rule on majors costs a request, so it is looked into only where the major rises, or go.mod is named.
 * With no verdict, only a refusal is looked for.
 */
export declare function holdAgainstGo(candidate: Candidate, verdict: Verdict | undefined, context: Context): Promise<Step>;
