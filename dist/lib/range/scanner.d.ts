import { RangeFault, type RangeErrorKind } from './error.js';
/** Every character that some dialect builds an operator from, so that a foreign operator is reported whole. */
export declare const OPERATOR_CHARACTER: RegExp;
/** A place in the text of a range. It only moves to the right. */
export declare class Scanner {
    readonly text: string;
    private readonly space;
    position: number;
    /** @param space One character of what the dialect takes for white space. */
    constructor(text: string, space: RegExp);
    /** The character at the position, or the empty string at the end. */
    peek(): string;
    atEnd(): boolean;
    sees(word: string): boolean;
    take(word: string): boolean;
    takeWhile(character: RegExp): string;
    /** Whether there were any. */
    skipSpaces(): boolean;
    followsSpace(): boolean;
    /** One of `operators`, or the empty string when no operator stands here. */
    takeOperator<Operator extends string>(operators: readonly Operator[]): Operator | '';
    /** For an operator that must touch its version. */
    refuseSpaceAfter(operator: string): void;
    /** The text, with what stands from `start` up to `end` replaced. */
    replaced(start: number, end: number, replacement: string): string;
    /** A fault of the character at the position: `"_" (character 6) does not belong there`. */
    faultHere(kind: RangeErrorKind, predicate: string, mended?: string): RangeFault;
}
