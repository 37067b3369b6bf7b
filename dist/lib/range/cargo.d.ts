import type { Grammar } from './grammar.js';
declare const OPERATORS: readonly ["=", "<", "<=", ">", ">=", "~", "^"];
type Operator = (typeof OPERATORS)[number];
export declare const cargo: Grammar<Operator>;
export {};
