export declare const PASSING_STATUSES: readonly ["ok", "first-release", "backport", "unchanged", "skipped"];
export type PassingStatus = (typeof PASSING_STATUSES)[number];
/** In order of precedence: a result's status is the first of these among its findings. */
export declare const FAILING_STATUSES: readonly ["invalid-version", "mismatch", "not-bumped", "duplicate", "regression", "prerelease-refused", "bump-refused", "gap", "out-of-range", "error"];
export type FailingStatus = (typeof FAILING_STATUSES)[number];
export type Status = PassingStatus | FailingStatus;
