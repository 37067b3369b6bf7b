import { RangeSyntaxError } from '../range/error.js';
import { dialectsThatRead, parseRange } from '../range/parse.js';
import { listOf } from '../text/choices.js';
import { InputError } from './error.js';
/** For a range that its dialect refused: a sentence on the dialects that read it, and the `setting` that picks one. */
export function dialectHint(text, setting) {
    const others = dialectsThatRead(text);
    return others.length === 0
        ? undefined
        : `It is a valid range for ${listOf(others, 'and')}: if that is meant, set ${setting}.`;
}
export function readConstraint(text, dialect) {
    try {
        return parseRange(text, { dialect });
    }
    catch (error) {
        if (!(error instanceof RangeSyntaxError))
            throw error;
        throw new InputError(`"constraint" cannot be read. ${error.message}`, dialectHint(text, '"constraint-dialect"') ?? 'Correct the range.');
    }
}
