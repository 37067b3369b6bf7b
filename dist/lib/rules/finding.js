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
    'error',
];
/** The cure may be left for `advise` to give, when it is only to choose another version. */
export function refusal(id, message, cure = '') {
    return { level: 'error', id, message, cure };
}
export function warning(id, message, cure) {
    return { level: 'warning', id, message, cure };
}
/** Errors in the order of their statuses, then warnings. */
export function inOrder(findings) {
    const rankOf = ({ id, level }) => level === 'warning' ? FAILING_STATUSES.length : FAILING_STATUSES.indexOf(id);
    return findings.toSorted((a, b) => rankOf(a) - rankOf(b));
}
export function sentences(...parts) {
    return parts.filter(Boolean).join(' ');
}
