import type { Version } from '../version/version.js';
import { type History } from './backport.js';
import { type Finding } from './finding.js';
import { type Policy } from './policy.js';
import type { PassingStatus } from './status.js';
import { type Release, type Releases, type Survey } from './survey.js';
/** A version file before the change. */
export interface Base {
    readonly version: Version;
    /** For people: "main". */
    readonly name: string;
    /** The change has the version that it started from, though the base may have moved on since. */
    readonly isUntouched: boolean;
}
export interface Facts {
    readonly releases: Releases;
    readonly base: Base | undefined;
    readonly history: History;
    readonly policy: Policy;
}
export interface Verdict {
    /** The status, as long as there is no refusal. */
    readonly status: Exclude<PassingStatus, 'skipped'>;
    readonly refusals: readonly Finding[];
    /** What the version had to be above: the previous release, or the base's version. */
    readonly baseline: Version | undefined;
    readonly previous: Release | undefined;
    readonly survey: Survey;
}
export declare function isUnchangedFrom(base: Base | undefined, version: Version): boolean;
export declare function judge(version: Version, facts: Facts): Promise<Verdict>;
