export type RangeErrorKind = 'empty' | 'too-long' | 'control-character' | 'unexpected-character' | 'unknown-operator' | 'repeated-operator' | 'missing-version' | 'missing-number' | 'not-a-number' | 'extra-number' | 'leading-zero' | 'empty-identifier' | 'misplaced-label' | 'misplaced-wildcard' | 'misplaced-hyphen' | 'missing-separator' | 'wrong-separator';
/** A text that is no range of its dialect. */
export declare class RangeSyntaxError extends Error {
    readonly name = "RangeSyntaxError";
    readonly kind: RangeErrorKind;
    /** The index in the text, from 0, at which reading stopped. */
    readonly position: number;
}
