import type { Budget } from '../expansion.js';
import type { Located, Source } from '../source.js';
import type { Definition } from './definitions.js';
import { type Syntax } from './scanner.js';
import { type Value } from './values.js';
/** The file around an expression. */
export interface Scope {
    readonly source: Source;
    readonly syntax: Syntax;
    readonly budget: Budget;
    /** The value of a name, or of a call such as `property("name")`; `undefined` when the file does not tell. */
    readonly lookup: (name: string, args?: readonly Value[]) => Promise<Value | undefined>;
}
export declare function evaluate(scope: Scope, definition: Definition): Promise<Value>;
/** The value as a version: text, or a number as it is written. */
export declare function asVersion(value: Value): Located;
