// meson.build: the `version` of `project()`, which is text or `files('VERSION')`. No variable can come before that call.
import { readPlain } from '../data/plain.js';
import { Budget } from '../expansion.js';
import { asVersion, evaluate } from './expression.js';
import { isName, isSymbol, nestingOf, Scanner } from './scanner.js';
import { asText } from './values.js';
const MESON = {
    comment: /#[^\n]*/y,
    stringStart: /('''|')/y,
    isTemplate: () => false,
    placeholder: /@(\w+)@/g,
    // Between the brackets of a call, no line end ends an expression.
    continuation: /[^,)]/y,
};
/** A scanner at the first argument. A file in a subfolder has no such call. */
function projectCall(source) {
    const scanner = new Scanner(source.text, MESON);
    scanner.brackets = 1;
    return scanner.take('project') && scanner.take('(') ? scanner : undefined;
}
export function mesonName(source) {
    const name = projectCall(source)?.next();
    return name?.kind === 'string' ? name.text : undefined;
}
export async function readMeson(source, files) {
    const lookup = async (name, args) => {
        const path = name === 'files' && args?.length === 1 ? asText(args[0]) : undefined;
        return path && { ...readPlain(await files.follow(path)), kind: 'text' };
    };
    const scanner = projectCall(source);
    for (let depth = 1; scanner && depth > 0;) {
        const token = scanner.next();
        if (token.kind === 'end')
            throw source.malformed('Meson', 'the call of "project" is not closed', token.offset);
        depth += nestingOf(token);
        if (depth > 1 || !isName(token, 'version') || !isSymbol(scanner.peek(), ':'))
            continue;
        const definition = { offset: token.offset, value: scanner.next().offset + 1, isItem: true };
        const version = asVersion(await evaluate({ source, syntax: MESON, budget: new Budget(source, 'values'), lookup }, definition));
        if (version.text.includes('@'))
            throw source.computed('it is filled in by the build', token.offset);
        return version;
    }
    throw source.noVersion('"version" in a call of "project"');
}
