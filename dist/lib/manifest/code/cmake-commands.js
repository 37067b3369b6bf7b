// A CMake file as the list of its commands (https://cmake.org/cmake/help/latest/manual/cmake-language.7.html#syntax).
import { MOST_KEPT } from '../source.js';
/** The start of a piece: a long bracket (which may be a comment), a comment, a quote, a round bracket, or a word. */
const PIECE = /#?\[(=*)\[|#[^\n]*|["()]|[^\s"()#]+/g;
function endOfQuoted(text, from) {
    let at = from;
    while (at < text.length && text[at] !== '"')
        at += text[at] === '\\' ? 2 : 1;
    return at < text.length ? at : -1;
}
export function* commandsOf(source) {
    const { text } = source;
    const pieces = new RegExp(PIECE);
    let name = source.locate('', 0);
    let args = [];
    let depth = 0;
    for (let match = pieces.exec(text); match; match = pieces.exec(text)) {
        const [start, level] = match;
        let content = start;
        if (level !== undefined || start === '"') {
            const closing = level === undefined ? '"' : `]${level}]`;
            const end = level === undefined ? endOfQuoted(text, pieces.lastIndex) : text.indexOf(closing, pieces.lastIndex);
            if (end < 0)
                throw source.malformed('CMake', 'a quote or a long bracket is not closed', match.index);
            content = text.slice(pieces.lastIndex, end);
            pieces.lastIndex = end + closing.length;
        }
        if (start.startsWith('#'))
            continue;
        // An escaped character ends no word.
        if (content === start && /(?<!\\)\\$/.test(start))
            pieces.lastIndex++;
        if (start === '(') {
            if (depth++ === 0)
                args = [];
        }
        else if (start === ')') {
            if (depth > 0 && --depth === 0)
                yield { name: name.text.toLowerCase(), args, offset: name.offset };
        }
        else if (depth === 0) {
            name = source.locate(content, match.index);
        }
        else if (args.push(source.locate(content, match.index)) > MOST_KEPT) {
            throw source.tooCrowded();
        }
    }
    if (depth > 0)
        throw source.malformed('CMake', 'a command is not closed', name.offset);
}
