// Files of `Name: value` fields, where a line that is indented further goes on with the field above: R's DESCRIPTION
// and Haskell's *.cabal.
import { quote } from '../../text/quote.js';
import { MOST_KEPT } from '../source.js';
const DESCRIPTION = { format: 'DCF', comment: '#', ignoresCase: false };
const CABAL = { format: 'Cabal', comment: '--', ignoresCase: true };
/** A field at the top: those of a Cabal section are indented further than it. */
function findField(source, name, { format, comment, ignoresCase }) {
    const lines = [];
    let top = Infinity;
    let isWanted = false;
    for (const { text, offset } of source.lines()) {
        const content = text.trim();
        if (content === '' || content.startsWith(comment))
            continue;
        const indent = text.search(/\S/);
        if (indent > top) {
            if (isWanted && lines.push(source.locate(content, offset)) > MOST_KEPT)
                throw source.tooCrowded();
            continue;
        }
        top = indent;
        const colon = content.indexOf(':');
        const written = content.slice(0, Math.max(colon, 0)).trim();
        isWanted = (ignoresCase ? written.toLowerCase() : written) === name;
        if (!isWanted)
            continue;
        if (lines.length > 0)
            throw source.malformed(format, `the field ${quote(name)} is there twice`, offset);
        lines.push(source.locate(content.slice(colon + 1).trim(), offset));
    }
    const filled = lines.filter(({ text }) => text !== '');
    return filled[0] ? { ...filled[0], text: filled.map(({ text }) => text).join(' ') } : lines[0];
}
export function descriptionName(source) {
    return findField(source, 'Package', DESCRIPTION)?.text;
}
export function readDescription(source) {
    if (descriptionName(source) === undefined)
        throw source.noVersion('"Package:" field, as that of an R package has');
    const version = findField(source, 'Version', DESCRIPTION);
    if (!version)
        throw source.noVersion('"Version:" field');
    return { ...version, isNumbersOnly: true };
}
export function cabalName(source) {
    return findField(source, 'name', CABAL)?.text;
}
export function readCabal(source) {
    const version = findField(source, 'version', CABAL);
    if (!version)
        throw source.noVersion('"version:" field');
    return { ...version, isNumbersOnly: true };
}
