export declare const PASSING_STATUSES: readonly ["ok", "first-release", "backport", "unchanged", "skipped"];
export type PassingStatus = (typeof PASSING_STATUSES)[number];
/** In order of precedence: a result's status is the first of these among its findings. */
export declare const FAILING_STATUSES: readonly ["invalid-version", "mismatch", "not-bumped", "duplicate", "regression", "prerelease-refused", "bump-refused", "gap", "out-of-range", "error"];
export type FailingStatus = (typeof FAILING_STATUSES)[number];
export type Status = PassingStatus | FailingStatus;
export type WarningId = 'unread-tag' | 'unread-file' | 'draft-target' | 'unused-prefix' | 'tag-source' | 'moved-tag' | 'prerelease-flag' | 'unused-input';
/** Something that the check has to say, as whole sentences. */
export interface Finding {
    /** An `error` refuses the version, or says that the check could not run. A `warning` changes no verdict. */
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
}
/** The cure may be left for `advise` to give, when it is only to choose another version. */
export declare function refusal(id: FailingStatus, message: string, cure?: string): Finding;
export declare function warning(id: WarningId, message: string, cure: string): Finding;
/** Errors in the order of their statuses, then warnings. */
export declare function inOrder(findings: readonly Finding[]): Finding[];
export declare function sentences(...parts: (string | false | undefined)[]): string;
