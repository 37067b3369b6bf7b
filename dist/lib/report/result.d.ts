import type { FailingStatus, Status, WarningId } from '../rules/status.js';
import { type Bump } from '../version/bump.js';
import type { Scheme } from '../version/version.js';
/** Something that the check has to say, as whole sentences. */
export interface WordedFinding {
    /** An `error` refuses the version, as a warning on `failOn` does, or says that the check could not run. A `warning` changes no verdict. */
    readonly level: 'error' | 'warning';
    /** The status of an error, or the kind of a warning. */
    readonly id: FailingStatus | WarningId;
    readonly message: string;
    readonly cure: string;
    /** A shell command that is part of the cure. */
    readonly command?: string | undefined;
    /** From the repository's root. */
    readonly file?: string | undefined;
    readonly line?: number | undefined;
    /** Among several packages, the one that it is about. The message starts with that name. */
    readonly package?: string | undefined;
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
    /** The scheme and the prefix of the series, whether they were set or learnt. */
    readonly scheme: Scheme | '';
    readonly tagPrefix: string;
    /** What was learnt and from what, in words for people. */
    readonly learnt: string;
    /** The rules that chose the prefix and the scheme, by their names in the manual. A later release may have others. */
    readonly prefixRule: string;
    readonly schemeRule: string;
    /** Where the version came from, in words for people. */
    readonly versionSource: string;
    readonly previousSource: string;
    /** The `warnOnly` option: a refusal is to be reported without failing. */
    readonly warnOnly: boolean;
    /** Errors in the order of their statuses, then warnings. */
    readonly findings: readonly WordedFinding[];
    /** The packages that were found and checked. With several, all that describes one version is empty. */
    readonly packages: readonly PackageResult[];
    /** Each new version that passes. It is empty when the check fails. */
    readonly releases: readonly NewRelease[];
}
export interface PackageResult extends CheckResult {
    readonly name: string;
    /** From the repository's root, for which it is empty. */
    readonly directory: string;
}
export type NewRelease = Pick<PackageResult, 'name' | 'directory' | 'version' | 'tag' | 'isPrerelease' | 'isLatest'>;
