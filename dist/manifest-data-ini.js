'use strict';

Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });

const main = require('./index.js');
const expansion = require('./manifest-expansion.js');
const versionFiles = require('./project-version-files.js');
const keyPath = require('./manifest-data-key-path.js');

const REFERENCE = /%\(([\w.-]+)\)s/g;
function optionLines(source, key) {
    const lines = [];
    let section = '';
    let option;
    for (const { text, offset } of source.lines()) {
        const content = text.trim();
        if (content === '' || content.startsWith('#') || content.startsWith(';'))
            continue;
        const indent = text.search(/\S/);
        if (option && indent > option.indent) {
            if (option.isWanted && lines.push(source.locate(content, offset)) > versionFiles.MOST_KEPT)
                throw source.tooCrowded();
        }
        else if (content.startsWith('[') && content.includes(']')) {
            section = `${content.slice(1, content.indexOf(']'))}.`;
            option = undefined;
        }
        else {
            const end = content.search(/[=:]/);
            if (end < 0)
                throw source.malformed('INI', `${main.quote(content)} is no option and no section`, offset);
            const name = content.slice(0, end).trim().toLowerCase();
            option = { indent, isWanted: key.startsWith(section) && key.slice(section.length).toLowerCase() === name };
            if (!option.isWanted)
                continue;
            if (lines.length > 0)
                throw source.malformed('INI', `the option ${main.quote(name)} is there twice`, offset);
            lines.push(source.locate(content.slice(end + 1), offset));
        }
    }
    return lines;
}
async function findOption(source, key, budget = new expansion.Budget(source, 'options')) {
    budget.spend(source.text.length);
    const lines = optionLines(source, key).map((line) => ({ ...line, text: versionFiles.bareValue(line.text) }));
    const first = lines.find(({ text }) => text !== '') ?? lines[0];
    if (!first)
        return undefined;
    const value = {
        ...first,
        text: lines
            .map(({ text }) => text)
            .join('\n')
            .trim(),
    };
    return budget.expand(value, REFERENCE, async (name) => {
        const sibling = key.slice(0, key.lastIndexOf('.') + 1) + name;
        const other = (await findOption(source, sibling, budget)) ?? (await findOption(source, `DEFAULT.${name}`, budget));
        if (!other)
            throw source.malformed('INI', `there is no option ${main.quote(name)}`, value.offset);
        return other;
    });
}
async function readIniKey(source, key) {
    const version = await findOption(source, key);
    if (!version)
        throw new keyPath.KeyPath(key).missingFrom(source);
    return version;
}

exports.findOption = findOption;
exports.optionLines = optionLines;
exports.readIniKey = readIniKey;
