import type { Grammar } from './grammar.js';
declare const OPERATORS: readonly ["=", "<", "<=", ">", ">=", "~", "^"];
/** `*` is a wildcard, or a partial version with no operator. */
type Operator = (typeof OPERATORS)[number] | '*';
export declare const pharIo: Grammar<Operator>;
export {};
