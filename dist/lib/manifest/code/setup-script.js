import { definitionsOf, PYTHON, SETUP_VERSION } from './python-module.js';
import { isName, isSymbol, nestingOf, Scanner } from './scanner.js';
/** With these, the version comes from git, and one in the package is only a fallback. */
const FROM_GIT = /versioneer|scm_version|setuptools_scm|git_version|^pbr$|^git$|^git (?:describe|tag)\b/;
/** The start of `name = value` or `name: str = value`. */
const ASSIGNS = /\w+[ \t]*(?::[ \t]*str[ \t]*)?=/y;
const NOTHING_YET = /[ \t]*(?:None|''|"")[ \t]*\n/y;
const MOST_ALIASES = 10;
const MOST_MODULES = 16;
const LONGEST_TEXT = 200;
export function* tokensOf(text, at = 0) {
    const scanner = new Scanner(text, PYTHON, at);
    for (let token = scanner.next(); token.kind !== 'end'; token = scanner.next())
        yield token;
}
/** The name that an expression is; `''` for a call or an item of one; `undefined` when it adds to that, or chooses. */
function plainExpression({ text }, at) {
    let name;
    let depth = 0;
    // Brackets around the whole only let it span lines.
    let around = 0;
    for (const token of tokensOf(text, at)) {
        if (depth === 0 && (token.kind === 'newline' || isSymbol(token, ',', ')', ';')))
            break;
        if (token.kind === 'newline')
            continue;
        const isOutside = depth <= around && nestingOf(token) === 0;
        const isOperator = isName(token, 'if', 'or', 'and') || (token.kind !== 'name' && !isSymbol(token, '.'));
        if ((isOutside && isOperator) || (token.kind === 'name' && /\b(?:environ|getenv)\b/.test(token.text)))
            return undefined;
        depth += nestingOf(token);
        around = name === undefined && isSymbol(token, '(') ? depth : Math.min(around, depth);
        if (name !== undefined || token.kind === 'name')
            name = name === undefined ? token.text : '';
    }
    return name;
}
/** Where the values of these assignments start, less those that only declare the name; `undefined` for a `+=`. */
function valueStarts({ text }, definitions) {
    return definitions.flatMap(({ offset, imported }) => {
        const scanner = new Scanner(text, PYTHON, offset);
        if (imported !== undefined)
            return [];
        if (!scanner.skip(ASSIGNS))
            return [undefined];
        return scanner.skip(NOTHING_YET) ? [] : [scanner.at];
    });
}
/** Whether `setup()` is given what some file yields as it is, and not that with a suffix or in place of another. */
export function passesVersionOn(source) {
    const definitions = definitionsOf(source);
    let start = definitions.last(SETUP_VERSION)?.value;
    if (start === undefined)
        return /\bsetup\(\s{0,200}\*\*/.test(source.text);
    for (let count = 0; count < MOST_ALIASES && start !== undefined; count++) {
        const name = plainExpression(source, start);
        if (name === undefined)
            return false;
        const starts = valueStarts(source, definitions.all(name));
        if (starts.length !== 1)
            return starts.length === 0;
        start = starts[0];
    }
    return false;
}
/** The first function named for the version that the script imports and calls, by its dotted name. */
export function importedHelper(source) {
    const definitions = definitionsOf(source);
    let previous = '';
    for (const token of tokensOf(source.text)) {
        const imported = isSymbol(token, '(') && /version/i.test(previous) && definitions.last(previous)?.imported;
        if (imported && !/^(?:setuptools|distutils|packaging|pkg_resources|platform)\./.test(imported))
            return imported;
        previous = token.kind === 'name' ? token.text : '';
    }
    return undefined;
}
/** The text of a function at the top of a module. */
export function functionText({ text }, name) {
    const start = `\n${text}`.indexOf(`\ndef ${name}(`);
    return start < 0 ? '' : (text.slice(start).split(/\n(?=[^\s#)])/, 1)[0] ?? '');
}
export function cluesIn(code) {
    const modules = new Set();
    let folders = [];
    let namesVariable = false;
    let usesGit = false;
    for (const token of tokensOf(code)) {
        const { kind, text } = token;
        const isShortText = kind === 'string' && text.length < LONGEST_TEXT;
        namesVariable ||= text.includes('__version__');
        usesGit ||= (kind === 'name' || isShortText) && FROM_GIT.test(text);
        if (isShortText)
            folders = [...folders.slice(-3), text];
        else if (!isSymbol(token, ',', '/'))
            folders = [];
        const isModule = isShortText && text.endsWith('.py') && text !== 'setup.py';
        if (isModule && modules.size < MOST_MODULES)
            modules.add(folders.join('/'));
    }
    return { modules: [...modules], namesVariable, usesGit };
}
