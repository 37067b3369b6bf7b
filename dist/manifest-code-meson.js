'use strict';

Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });

const versionFiles = require('./project-version-files.js');
const expansion = require('./manifest-expansion.js');
const expression = require('./manifest-code-expression.js');

const MESON = {
    comment: /#[^\n]*/y,
    stringStart: /('''|')/y,
    isTemplate: () => false,
    placeholder: /@(\w+)@/g,
    continuation: /[^,)]/y,
};
function projectCall(source) {
    const scanner = new expression.Scanner(source.text, MESON);
    scanner.brackets = 1;
    return scanner.take('project') && scanner.take('(') ? scanner : undefined;
}
function mesonName(source) {
    const name = projectCall(source)?.next();
    return name?.kind === 'string' ? name.text : undefined;
}
async function readMeson(source, files) {
    const lookup = async (name, args) => {
        const path = name === 'files' && args?.length === 1 ? expression.asText(args[0]) : undefined;
        return path && { ...versionFiles.readPlain(await files.follow(path)), kind: 'text' };
    };
    const scanner = projectCall(source);
    for (let depth = 1; scanner && depth > 0;) {
        const token = scanner.next();
        if (token.kind === 'end')
            throw source.malformed('Meson', 'the call of "project" is not closed', token.offset);
        depth += expression.nestingOf(token);
        if (depth > 1 || !expression.isName(token, 'version') || !expression.isSymbol(scanner.peek(), ':'))
            continue;
        const definition = { offset: token.offset, value: scanner.next().offset + 1, isItem: true };
        const version = expression.asVersion(await expression.evaluate({ source, syntax: MESON, budget: new expansion.Budget(source, 'values'), lookup }, definition));
        if (version.text.includes('@'))
            throw source.computed('it is filled in by the build', token.offset);
        return version;
    }
    throw source.noVersion('"version" in a call of "project"');
}

exports.mesonName = mesonName;
exports.readMeson = readMeson;
