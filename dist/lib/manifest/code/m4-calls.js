// The macro calls at the top of an M4 file, with Autoconf's quotes: `name([first], [second])`.
import { MOST_KEPT } from '../source.js';
/** Outside quotes: a comment, a word (with its bracket, if it is called), or a mark. */
const PIECE = /(?:#|dnl\b)[^\n]*|\w+\(?|[[(),]|[^\s\w[(),#]+|\s+/y;
const QUOTE = /[[\]]/g;
function endOfQuoted(source, start) {
    QUOTE.lastIndex = start;
    let depth = 0;
    do {
        const mark = QUOTE.exec(source.text)?.[0];
        if (mark === undefined)
            throw source.malformed('M4', 'a "[" is not closed', start);
        depth += mark === '[' ? 1 : -1;
    } while (depth > 0);
    return QUOTE.lastIndex;
}
export function* callsOf(source) {
    const { text } = source;
    let call;
    let argument;
    let depth = 0;
    for (let end = 0; end < text.length;) {
        const at = end;
        PIECE.lastIndex = at;
        PIECE.test(text);
        end = text[at] === '[' ? endOfQuoted(source, at) : PIECE.lastIndex;
        const piece = text.slice(at, end);
        if (/^(?:#|dnl\b)/.test(piece))
            continue;
        if (!call) {
            if (/^\w+\($/.test(piece))
                [call, depth] = [{ name: piece.slice(0, -1), args: [], offset: at }, 1];
        }
        else if (depth === 1 && (piece === ',' || piece === ')')) {
            const whole = source.locate(argument?.text.trimEnd() ?? '', argument?.offset ?? at);
            if (call.args.push(whole) > MOST_KEPT)
                throw source.tooCrowded();
            argument = undefined;
            if (piece === ',')
                continue;
            yield call;
            call = undefined;
        }
        else if (argument ?? piece.trim() !== '') {
            depth += piece === ')' ? -1 : piece.endsWith('(') ? 1 : 0;
            argument = source.locate((argument?.text ?? '') + piece, argument?.offset ?? at);
        }
    }
    if (call)
        throw source.malformed('M4', 'a call is not closed', call.offset);
}
