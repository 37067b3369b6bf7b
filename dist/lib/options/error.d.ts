/** The options do not allow a check. */
export declare class InputError extends Error {
    readonly name = "InputError";
    readonly cure: string;
    constructor(message: string, cure: string);
}
