import { type Finding } from '../rules/finding.js';
/** The options do not allow a check. */
export declare class InputError extends Error {
    readonly name = "InputError";
    readonly cure: string;
    constructor(message: string, cure: string);
}
/** Whatever was thrown, as the finding that the check could not run. */
export declare function findingOf(error: unknown): Finding;
