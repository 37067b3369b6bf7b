/**
 * A whole number of any size: a `number` up to 2^53 - 1, a `bigint` above that.
 * Each value has one form, so `===`, `<` and `>` are exact on any pair.
 */
export type Integer = number | bigint;
/** A run of this many digits always fits a `number`. */
export declare const SAFE_DIGITS = 15;
export declare function toInteger(digits: string): Integer;
export declare function successor(value: Integer): Integer;
