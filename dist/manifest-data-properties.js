'use strict';

Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });

const main = require('./index.js');
const expansion = require('./manifest-expansion.js');
const versionFiles = require('./project-version-files.js');
const keyPath = require('./manifest-data-key-path.js');

const REFERENCE = /\$\{([^${}]*)\}/g;
const ESCAPE = /\\(?:u([\dA-Fa-f]{4})|(.))/g;
const ESCAPED = { t: '\t', n: '\n', r: '\r', f: '\f' };
function isEscaped(text, at) {
    let start = at;
    while (start > 0 && text[start - 1] === '\\')
        start--;
    return (at - start) % 2 === 1;
}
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
        if (pieces.push(goesOn ? piece.slice(0, -1) : piece) > versionFiles.MOST_KEPT)
            throw source.tooCrowded();
        if (goesOn && offset + text.length + 1 < source.text.length)
            continue;
        yield { text: pieces.join(''), offset: start };
        pieces = [];
    }
}
function unescape(text) {
    if (text.length > versionFiles.MOST_KEPT)
        return text;
    return text.replace(ESCAPE, (_, code, character) => code === undefined ? (ESCAPED[character] ?? character) : String.fromCharCode(parseInt(code, 16)));
}
function endOfKey(text) {
    let at = 0;
    while (at < text.length && !'=: \t\f'.includes(text.charAt(at)))
        at += text[at] === '\\' ? 2 : 1;
    return at;
}
async function findProperty(source, keys, budget = new expansion.Budget(source, 'properties')) {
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
    const text = versionFiles.bareValue(unescape(value.text.replace(/^\s*[=:]?/, '')));
    return budget.expand({ ...value, text }, REFERENCE, async (name) => {
        const other = await findProperty(source, [name], budget);
        if (!other)
            throw source.computed(`the property ${main.quote(name)} is set only during a build`, value.offset);
        return other;
    });
}
async function readProperties(source) {
    const version = await findProperty(source, ['version', 'VERSION_NAME']);
    if (!version)
        throw new keyPath.KeyPath('version').missingFrom(source);
    return version;
}
async function readPropertiesKey(source, key) {
    const version = await findProperty(source, [key]);
    if (!version)
        throw new keyPath.KeyPath(key).missingFrom(source);
    return version;
}
function findCodeProperty(source) {
    return findProperty(source, ['VERSION_CODE', 'versionCode']);
}

exports.findCodeProperty = findCodeProperty;
exports.findProperty = findProperty;
exports.readProperties = readProperties;
exports.readPropertiesKey = readPropertiesKey;
