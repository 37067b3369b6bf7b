import type { Grammar } from './grammar.js';
declare const OPERATORS: readonly ["=", "!=", "<", "<=", ">", ">=", "~>"];
type Operator = (typeof OPERATORS)[number];
export declare const goVersion: Grammar<Operator>;
export {};
