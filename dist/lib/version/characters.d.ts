export declare const PLUS = 43;
export declare const HYPHEN = 45;
export declare const DOT = 46;
export declare const ZERO = 48;
/** The code at `index`, or -1 past the end: reading out of bounds would throw the caller out of optimised code. */
export declare function codeAt(text: string, index: number): number;
export declare function isDigit(code: number): boolean;
export declare function isLetter(code: number): boolean;
/** Where a version's first number stands: after the optional `v` or `V`. */
export declare function startOfNumbers(text: string): number;
