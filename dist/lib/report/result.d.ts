import type { Finding } from '../rules/finding.js';
import { type Bump } from '../rules/policy.js';
import { type Status } from '../rules/status.js';
/** Something that the check has to say, as whole sentences. */
export interface WordedFinding {
    /** An `error` refuses the version, or says that the check could not run. A `warning` changes no verdict. */
    readonly level: 'error' | 'warning';
    /** The status of an error, or the kind of a warning. */
    readonly id: Finding['id'];
    readonly message: string;
    readonly cure: string;
    /** A shell command that is part of the cure. */
    readonly command?: string | undefined;
    /** From the repository's root. */
    readonly file?: string | undefined;
    readonly line?: number | undefined;
}
/** What is not known, or does not exist, is the empty string. */
export interface CheckResult {
    readonly valid: boolean;
    readonly status: Status;
    /** One line: the verdict, and for a failure each cause with its cure. */
    readonly message: string;
    /** As written, without prefix or `v`. */
    readonly version: string;
    /** The tag under check, else the name that the version's tag would get. */
    readonly tag: string;
    readonly previousVersion: string;
    readonly previousTag: string;
    /** The highest stable release below the version. */
    readonly previousStableTag: string;
    readonly bump: Bump | '';
    /** A number; or its digits as a string, past 2^53 - 1. */
    readonly major: number | string;
    readonly minor: number | string;
    readonly patch: number | string;
    readonly prerelease: string;
    readonly build: string;
    readonly isPrerelease: boolean;
    /** A new, passing, stable version with no stable release above it. */
    readonly isLatest: boolean;
    readonly nextMajor: string;
    readonly nextMinor: string;
    readonly nextPatch: string;
    /** Where the version came from, in words for people. */
    readonly versionSource: string;
    readonly previousSource: string;
    /** The `warnOnly` option: a refusal is to be reported without failing. */
    readonly warnOnly: boolean;
    /** Errors in the order of their statuses, then warnings. */
    readonly findings: readonly WordedFinding[];
}
