import { type TagList } from '../repository/repository.js';
import { type Step } from '../rules/finding.js';
import { type Releases } from '../rules/survey.js';
import { type Base, type Facts, type Verdict } from '../rules/verdict.js';
import type { Candidate } from './agreement.js';
import type { Context } from './context.js';
export type Compared = Step<{
    releases: Releases;
    /** `undefined` under `previous-version`. */
    tags: TagList | undefined;
    /** The tags that are no earlier releases, but part of the one being made. */
    leftOut: readonly string[];
}>;
/** Only a version that was read from a file has a version before the change. */
export declare function findBase(candidate: Candidate, context: Context): Promise<Step<{
    base: Base | undefined;
}>>;
type Subject = Omit<Candidate, 'version'>;
/** The tag that the `tag` input names must exist, and be the same everywhere. */
export declare function confirmTag(tag: string, context: Context): Promise<void>;
/** All that the rules ask about a candidate. */
export declare function findFacts(candidate: Candidate, base: Base | undefined, context: Context): Promise<Compared & {
    facts: Facts;
}>;
/** With no version to judge, the outputs can still name the latest release. */
export declare function describeSeries(subject: Subject, context: Context): Promise<Compared & {
    verdict: Verdict;
}>;
export {};
