// Java's properties files, as `java.util.Properties.load` reads them: of two equal keys the last counts.
// Java would keep quotes and a trailing comment as part of the value. No version has either, so they are dropped.
import { quote } from '../../text/quote.js';
import { Budget } from '../expansion.js';
import { MOST_KEPT } from '../source.js';
import { KeyPath } from './key-path.js';
import { bareValue } from './plain.js';
const REFERENCE = /\$\{([^${}]*)\}/g;
const ESCAPE = /\\(?:u([\dA-Fa-f]{4})|(.))/g;
const ESCAPED = { t: '\t', n: '\n', r: '\r', f: '\f' };
function isEscaped(text, at) {
    let start = at;
    while (start > 0 && text[start - 1] === '\\')
        start--;
    return (at - start) % 2 === 1;
}
/** The lines that set something. One that ends in a backslash goes on in the next. */
function* logicalLines(source) {
    let pieces = [];
    let start = 0;
    for (const { text, offset } of source.lines()) {
        const piece = text.trimStart();
        if (pieces.length === 0) {
            if (piece === '' || piece.startsWith('#') || piece.startsWith('!'))
                continue;
            start = offset;
        }
        const goesOn = isEscaped(piece, piece.length);
        if (pieces.push(goesOn ? piece.slice(0, -1) : piece) > MOST_KEPT)
            throw source.tooCrowded();
        if (goesOn && offset + text.length + 1 < source.text.length)
            continue;
        yield { text: pieces.join(''), offset: start };
        pieces = [];
    }
}
function unescape(text) {
    // No key or version is longer, and a replacement takes memory for each escape.
    if (text.length > MOST_KEPT)
        return text;
    return text.replace(ESCAPE, (_, code, character) => code === undefined ? (ESCAPED[character] ?? character) : String.fromCharCode(parseInt(code, 16)));
}
function endOfKey(text) {
    let at = 0;
    while (at < text.length && !'=: \t\f'.includes(text.charAt(at)))
        at += text[at] === '\\' ? 2 : 1;
    return at;
}
/** The first of `keys` that the file sets, with `${other.keys}` of the same file filled in. */
export async function findProperty(source, keys, budget = new Budget(source, 'properties')) {
    budget.spend(source.text.length);
    const values = new Map();
    for (const { text, offset } of logicalLines(source)) {
        const end = endOfKey(text);
        const key = unescape(text.slice(0, end));
        if (keys.includes(key))
            values.set(key, source.locate(text.slice(end), offset));
    }
    const value = keys.map((key) => values.get(key)).find(Boolean);
    if (!value)
        return undefined;
    const text = bareValue(unescape(value.text.replace(/^\s*[=:]?/, '')));
    return budget.expand({ ...value, text }, REFERENCE, async (name) => {
        const other = await findProperty(source, [name], budget);
        if (!other)
            throw source.computed(`the property ${quote(name)} is set only during a build`, value.offset);
        return other;
    });
}
export async function readProperties(source) {
    const version = await findProperty(source, ['version', 'VERSION_NAME']);
    if (!version)
        throw new KeyPath('version').missingFrom(source);
    return version;
}
export async function readPropertiesKey(source, key) {
    const version = await findProperty(source, [key]);
    if (!version)
        throw new KeyPath(key).missingFrom(source);
    return version;
}
/** Android's `versionCode`. */
export function findCodeProperty(source) {
    return findProperty(source, ['VERSION_CODE', 'versionCode']);
}
