'use strict';

Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });

const main = require('./index.js');
const versionFiles = require('./project-version-files.js');

const DESCRIPTION = { format: 'DCF', comment: '#', ignoresCase: false };
const CABAL = { format: 'Cabal', comment: '--', ignoresCase: true };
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
            if (isWanted && lines.push(source.locate(content, offset)) > versionFiles.MOST_KEPT)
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
            throw source.malformed(format, `the field ${main.quote(name)} is there twice`, offset);
        lines.push(source.locate(content.slice(colon + 1).trim(), offset));
    }
    const filled = lines.filter(({ text }) => text !== '');
    return filled[0] ? { ...filled[0], text: filled.map(({ text }) => text).join(' ') } : lines[0];
}
function descriptionName(source) {
    return findField(source, 'Package', DESCRIPTION)?.text;
}
function readDescription(source) {
    if (descriptionName(source) === undefined)
        throw source.noVersion('"Package:" field, as that of an R package has');
    const version = findField(source, 'Version', DESCRIPTION);
    if (!version)
        throw source.noVersion('"Version:" field');
    return { ...version, isNumbersOnly: true };
}
function cabalName(source) {
    return findField(source, 'name', CABAL)?.text;
}
function readCabal(source) {
    const version = findField(source, 'version', CABAL);
    if (!version)
        throw source.noVersion('"version:" field');
    return { ...version, isNumbersOnly: true };
}

exports.cabalName = cabalName;
exports.descriptionName = descriptionName;
exports.readCabal = readCabal;
exports.readDescription = readDescription;
