import type { Version } from '../version/version.js';
import { type Finding } from './finding.js';
import { type History } from './history.js';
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
    /** Where the changed files decide: one that calls for a bump, or `false` if none does. */
    readonly changedFile?: string | false | undefined;
    /** The file is a workspace's root, whose other packages were not looked at. */
    readonly hasMembers?: boolean;
}
export interface Facts {
    readonly releases: Releases;
    readonly base: Base | undefined;
    readonly history: History;
    readonly policy: Policy;
    /** Whether the version comes from a file, and so may be a placeholder. */
    readonly isFromFile?: boolean;
    /** The tag that is being checked, if there is one. */
    readonly underCheck?: string | undefined;
    /** The tag that a version would get, spelt like `model`, if that name is taken by an ignored tag. */
    readonly ignoredTagOf?: (version: Version, model: Release | undefined) => string | undefined;
}
export interface Verdict {
    /** The status, as long as there is no refusal. */
    readonly status: Exclude<PassingStatus, 'skipped'>;
    readonly refusals: readonly Finding[];
    readonly warnings: readonly Finding[];
    /** What the version had to be above: the previous release, or the base's version. */
    readonly baseline: Version | undefined;
    readonly previous: Release | undefined;
    readonly survey: Survey;
}
export declare function isUnchangedFrom(base: Base | undefined, version: Version): boolean;
/** Whether a change leaves the version alone, and may. It then passes whatever the tags are. */
export declare function isExempt(base: Base | undefined, version: Version, { unchanged }: Policy): boolean;
/** Within one x.y.z a file may go from a placeholder to a prerelease and back, however the two labels sort. */
export declare function isPlaceholderCycle(version: Version, base: Base | undefined): boolean;
export declare function judge(version: Version, facts: Facts): Promise<Verdict>;
