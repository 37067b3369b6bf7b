// A quick pass over the tags of an XML file, before the parser sees it. The parser recurses and builds the whole tree,
// so this refuses deep nesting, and takes out of a huge file the sections that no reader asks for.
import { DEEPEST_NESTING, LARGEST_PARSED_WHOLE, MOST_KEPT, Source } from '../source.js';
/** Markup that holds no tags, by its opening and closing. */
const OPAQUE = [
    ['<!--', '-->'],
    ['<![CDATA[', ']]>'],
    ['<?', '?>'],
];
const DOCTYPE = /(?:[^"'[>]*(?:"[^"]*"|'[^']*')){0,2}[^"'[>]*(?:\[[^]*?\]\s*)?>/y;
const NAME = /[^\s/>]*/y;
const QUOTE_OR_END = /["'>]/g;
function after(text, closing, from) {
    const at = text.indexOf(closing, from);
    return at < 0 ? text.length : at + closing.length;
}
/** A `>` in an attribute's value does not end the tag. */
function endOfTag(text, start) {
    QUOTE_OR_END.lastIndex = start;
    while (QUOTE_OR_END.test(text)) {
        const mark = text.charAt(QUOTE_OR_END.lastIndex - 1);
        if (mark === '>')
            return QUOTE_OR_END.lastIndex;
        QUOTE_OR_END.lastIndex = after(text, mark, QUOTE_OR_END.lastIndex);
    }
    return text.length;
}
/** A DOCTYPE may hold declarations in brackets. They are no elements, and end where the parser takes them to. */
function endOfDoctype(text, start) {
    DOCTYPE.lastIndex = start;
    return DOCTYPE.test(text) ? DOCTYPE.lastIndex : text.length;
}
function nameAt(text, start) {
    NAME.lastIndex = start + 1;
    return NAME.exec(text)?.[0] ?? '';
}
/** The file to give the parser, with every line still at its number. `wanted` picks among the root's children. */
export function trimXml(source, wanted) {
    const { text } = source;
    const isHuge = text.length > LARGEST_PARSED_WHOLE;
    const pieces = [];
    let copied = 0;
    let kept = 0;
    let depth = 0;
    let isCutting = false;
    const endPiece = (at) => {
        const piece = text.slice(copied, at);
        pieces.push(isCutting ? '\n'.repeat(new Source(source.path, piece).lineAt(piece.length) - 1) : piece);
        copied = at;
        isCutting = !isCutting;
    };
    // Blank lines before the declaration are a common slip, and the declaration says nothing that matters here.
    const declaration = /^(\s*)<\?xml\s/.exec(text);
    if (declaration?.[1]) {
        isCutting = true;
        endPiece(after(text, '?>', 0));
    }
    for (let at = text.indexOf('<', copied), end; at >= 0; at = text.indexOf('<', end)) {
        const opaque = OPAQUE.find(([opening]) => text.startsWith(opening, at));
        const kind = text[at + 1];
        if (opaque)
            end = after(text, opaque[1], at + opaque[0].length);
        else
            end = kind === '!' ? endOfDoctype(text, at) : endOfTag(text, at);
        if (kind === '/') {
            if (--depth === 0 && isCutting)
                endPiece(at);
        }
        else if (kind !== '!' && kind !== '?') {
            if (depth === DEEPEST_NESTING)
                throw source.tooDeep(at);
            if (isHuge && depth === 1 && wanted(nameAt(text, at)) === isCutting)
                endPiece(at);
            if (text[end - 2] !== '/')
                depth++;
        }
        if (isHuge && !isCutting && kind !== '!' && kind !== '/' && ++kept > MOST_KEPT)
            throw source.tooCrowded();
    }
    endPiece(text.length);
    return new Source(source.path, pieces.join(''));
}
