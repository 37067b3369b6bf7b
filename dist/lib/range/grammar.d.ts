import type { Alternative } from './alternative.js';
import type { PartialVersion } from './partial.js';
/** One comparison as it was written. Every dialect calls its equality `=`, however it was spelled. */
export interface Term<Operator extends string = string> {
    readonly operator: Operator;
    readonly partial: PartialVersion;
}
/** The syntax and the rules of one dialect. */
export interface Grammar<Operator extends string = string> {
    /** The terms of each alternative. Throws a RangeFault. */
    parse(text: string): Term<Operator>[][];
    /** What the terms of one alternative mean, under the dialect's own prerelease rule or with `includePrerelease`. */
    expand(terms: readonly Term<Operator>[], includePrerelease: boolean): Alternative;
}
