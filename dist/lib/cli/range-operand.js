import { dialectHint } from '../options/constraint.js';
import { DIALECTS } from '../range/dialect.js';
import { RangeSyntaxError } from '../range/error.js';
import { parseRange } from '../range/parse.js';
import { sentences } from '../report/words.js';
import { choose } from '../text/choices.js';
import { UsageError } from './command.js';
export function readRange(text = '', { flags }) {
    try {
        return parseRange(text, { dialect: choose('dialect', flags.dialect || 'npm', DIALECTS) });
    }
    catch (error) {
        if (!(error instanceof RangeSyntaxError))
            throw error;
        throw new UsageError(sentences(error.message, dialectHint(text, '--dialect')));
    }
}
