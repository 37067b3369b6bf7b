import { quote } from '../text/quote.js';
/** @internal Why a parser gave up. Its message is the cause alone, as a clause: "the minor number is missing". */
export class RangeFault extends Error {
    constructor(kind, position, cause, 
    /** The whole text with this one mistake put right, when what was meant is certain. */
    mended) {
        super(cause);
        this.kind = kind;
        this.position = position;
        this.mended = mended;
    }
}
/** A text that is no range of its dialect. */
export class RangeSyntaxError extends Error {
    /** @internal */
    constructor(text, dialect, fault, spelling) {
        const cure = spelling === undefined ? '' : ` Write ${quote(spelling)}.`;
        super(`${quote(text)} is not a valid ${dialect} range: ${fault.message}.${cure}`);
        this.name = 'RangeSyntaxError';
        this.kind = fault.kind;
        this.position = fault.position;
    }
}
