import type { Budget } from '../expansion.js';
import type { Located } from '../source.js';
/** `none` is `nil`, `None` or `null`. */
export type Value = Located & ({
    readonly kind: 'text' | 'number' | 'none';
} | {
    readonly kind: 'list';
    readonly items: readonly Value[];
});
/** `undefined` is a call that is not understood. */
type Method = (self: Value, args: readonly Value[], budget: Budget) => Value | undefined;
export declare function isScalar(value: Value): boolean;
export declare function asText(value: Value | undefined): Value | undefined;
export declare function concatenate(pieces: readonly Value[], whole: Located, budget: Budget): Value | undefined;
/** Ruby's `list.join(".")`, and Python's `".".join(list)`. */
export declare function join(self: Value, [argument]: readonly Value[], budget: Budget): Value | undefined;
/** Python's `"%d.%d" % numbers` and `"{}.{}".format(...)`. */
export declare function format(template: Value, args: readonly Value[], budget: Budget): Value | undefined;
export declare const METHODS: ReadonlyMap<string, Method>;
/** Functions that give their one argument as text. */
export declare const CONVERSIONS: string[];
export {};
