import type { Grammar } from './grammar.js';
declare const OPERATORS: readonly ["=", "<", "<=", ">", ">=", "~", "~>", "^"];
/** `from` is the left end of a hyphen range. Its right end is a plain `<=`. */
type Operator = (typeof OPERATORS)[number] | 'from';
export declare const npm: Grammar<Operator>;
export {};
