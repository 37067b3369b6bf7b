export const PASSING_STATUSES = ['ok', 'first-release', 'backport', 'unchanged', 'skipped'];
/** In order of precedence: a result's status is the first of these among its findings. */
export const FAILING_STATUSES = [
    'invalid-version',
    'mismatch',
    'not-bumped',
    'duplicate',
    'regression',
    'prerelease-refused',
    'bump-refused',
    'gap',
    'out-of-range',
    'wrong-branch',
    'unsigned',
    'error',
];
