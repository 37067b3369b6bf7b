export declare const PASSING_STATUSES: readonly ["ok", "first-release", "backport", "unchanged", "skipped"];
export type PassingStatus = (typeof PASSING_STATUSES)[number];
/** In order of precedence: a result's status is the first of these among its findings. */
export declare const FAILING_STATUSES: readonly ["invalid-version", "mismatch", "not-bumped", "duplicate", "regression", "prerelease-refused", "bump-refused", "gap", "out-of-range", "wrong-branch", "unsigned", "error"];
export type FailingStatus = (typeof FAILING_STATUSES)[number];
export type Status = PassingStatus | FailingStatus;
/** `draft-target` is no longer given. It stays for the programs that name it. */
export type WarningId = 'unread-tag' | 'unread-file' | 'unused-prefix' | 'off-branch' | 'abandoned-prerelease' | 'go-module' | 'store-build' | 'tag-source' | 'moved-tag' | 'prerelease-flag' | 'unused-input' | 'draft-target';
