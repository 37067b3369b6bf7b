// A quick pass over the tags of an XML file, before the parser sees it. The parser recurses and builds the whole tree,
// so this refuses deep nesting, and takes out of a huge file the sections that no reader asks for.
import { DEEPEST_NESTING, LARGEST_PARSED_WHOLE, Source } from '../source.js';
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
/** Calls `onTag` for each tag and DOCTYPE, with its span and the number of elements around it. */
function walkTags(source, onTag) {
    const { text } = source;
    let depth = 0;
    for (let at = text.indexOf('<'), end; at >= 0; at = text.indexOf('<', end)) {
        const opaque = OPAQUE.find(([opening]) => text.startsWith(opening, at));
        if (opaque) {
            end = after(text, opaque[1], at + opaque[0].length);
            continue;
        }
        const kind = text[at + 1];
        end = kind === '!' ? endOfDoctype(text, at) : endOfTag(text, at);
        if (kind === '/')
            depth = Math.max(0, depth - 1);
        if (depth === DEEPEST_NESTING)
            throw source.tooDeep(at);
        onTag(at, end, depth);
        if (kind !== '/' && kind !== '!' && text[end - 2] !== '/')
            depth++;
    }
}
/** The file to give the parser, with every line still at its number. `wanted` picks among the root's children. */
export function trimXml(source, wanted) {
    const { path, text } = source;
    if (text.length <= LARGEST_PARSED_WHOLE) {
        walkTags(source, () => undefined);
        // Blank lines before the declaration are a common slip, and do no harm after it.
        return new Source(path, text.replace(/^(\s+)(<\?xml\s[^>]*>)/, '$2$1'));
    }
    let trimmed = '';
    let copied = 0;
    let size = 0;
    let isInWanted = false;
    walkTags(source, (start, end, depth) => {
        const opensWanted = depth === 1 && !isInWanted && text[start + 1] !== '/' && wanted(nameAt(text, start));
        if (depth > 0 && !isInWanted && !opensWanted)
            return;
        const from = isInWanted ? copied : start;
        size += end - from;
        if (size > LARGEST_PARSED_WHOLE)
            throw source.tooCrowded();
        trimmed += '\n'.repeat(new Source(path, text.slice(copied, from)).lineAt(Infinity) - 1) + text.slice(from, end);
        copied = end;
        isInWanted = depth > 1 || (opensWanted && text[end - 2] !== '/');
    });
    return new Source(path, trimmed);
}
