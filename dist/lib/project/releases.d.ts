import { type TagList } from '../repository/repository.js';
import { type Step } from '../rules/finding.js';
import { type Releases } from '../rules/survey.js';
import type { Base, Verdict } from '../rules/verdict.js';
import type { Candidate } from './agreement.js';
import type { Context } from './context.js';
export type Listing = Step<{
    releases: Releases;
    /** `undefined` under `previous-version`. */
    tags: TagList | undefined;
    /** Filled by a pass over `releases`. */
    strays: ReadonlySet<string>;
}>;
/** Only a version that was read from a file has a version before the change. */
export declare function findBase(candidate: Candidate, context: Context): Promise<Step<{
    base: Base | undefined;
}>>;
type Subject = Omit<Candidate, 'version'>;
/** Where the releases serve only the outputs, tags that cannot be read count as none. */
export declare function findReleases(subject: Subject, isNeeded: boolean, context: Context): Promise<Listing>;
/** With no version to judge, the outputs can still name the latest release. */
export declare function describeSeries(subject: Subject, context: Context): Promise<Listing & {
    verdict: Verdict;
}>;
export {};
