import { FAILING_STATUSES } from './status.js';
/** Thrown by a step after which the check cannot go on. */
export class Halted extends Error {
    constructor(finding) {
        super(finding.why);
        this.finding = finding;
    }
}
/** A finding's place in the order of the statuses. Warnings come after them all. */
export function rankOf({ id }) {
    const rank = FAILING_STATUSES.indexOf(id);
    return rank < 0 ? FAILING_STATUSES.length : rank;
}
export function inOrder(findings) {
    return findings.toSorted((a, b) => rankOf(a) - rankOf(b));
}
