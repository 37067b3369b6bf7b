import type { CheckOptions } from '../options/options.js';
import type { Scheme } from '../version/version.js';
import { type CheckResult, type WordedFinding } from './result.js';
export interface AuditedWarning extends Pick<WordedFinding, 'id' | 'message'> {
    /** The same in a few words. */
    readonly shortReason: string;
}
/** A tag, and what the check would have said on its push. What is not known is the empty string. */
export interface AuditedRelease extends Pick<CheckResult, 'tag' | 'status' | 'valid' | 'version' | 'previousTag' | 'isPrerelease' | 'scheme' | 'tagPrefix'> {
    /** In ISO 8601. A tag that is not annotated has only its commit's. */
    readonly date: string;
    readonly isAnnotated: boolean;
    /** Why it would have been refused. */
    readonly reason: string;
    /** The same in a few words. */
    readonly shortReason: string;
    readonly warnings: readonly AuditedWarning[];
}
export interface AuditedSeries {
    readonly tagPrefix: string;
    /** That of its last release. */
    readonly scheme: Scheme | '';
    /** The tag of the last release that was the highest when it was made. */
    readonly latest: string;
    readonly releases: number;
    readonly backports: number;
    readonly refusals: number;
}
/** Options for `checkRelease`. A workflow has them as inputs of the same names, with hyphens. */
export type Suggested = CheckOptions;
/** The release that would follow in a series that is in use, as checked with the suggested options. */
export type NextRelease = Pick<CheckResult, 'tag' | 'status' | 'valid'>;
export interface AuditResult {
    /** `ok` whenever the audit could run, whatever it found. */
    readonly status: 'ok' | 'error';
    /** One line: the counts, or else the cause and the cure. */
    readonly message: string;
    /** Oldest first. */
    readonly releases: readonly AuditedRelease[];
    /** The one with the latest tag first. */
    readonly series: readonly AuditedSeries[];
    readonly suggested: Suggested;
    readonly next: readonly NextRelease[];
}
