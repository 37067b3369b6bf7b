'use strict';

Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });

const node_path = require('node:path');
const main = require('./index.js');
const python = require('./manifest-code-python.js');
const expression = require('./manifest-code-expression.js');

const FROM_GIT = /versioneer|scm_version|setuptools_scm|git_version|^pbr$|^git$|^git (?:describe|tag)\b/;
const ASSIGNS = /\w+[ \t]*(?::[ \t]*str[ \t]*)?=/y;
const NOTHING_YET = /[ \t]*(?:None|''|"")[ \t]*\n/y;
const MOST_ALIASES = 10;
const MOST_MODULES = 16;
const LONGEST_TEXT = 200;
function* tokensOf(text, at = 0) {
    const scanner = new expression.Scanner(text, python.PYTHON, at);
    for (let token = scanner.next(); token.kind !== 'end'; token = scanner.next())
        yield token;
}
function plainExpression({ text }, at) {
    let name;
    let depth = 0;
    let around = 0;
    for (const token of tokensOf(text, at)) {
        if (depth === 0 && (token.kind === 'newline' || expression.isSymbol(token, ',', ')', ';')))
            break;
        if (token.kind === 'newline')
            continue;
        const isOutside = depth <= around && expression.nestingOf(token) === 0;
        const isOperator = expression.isName(token, 'if', 'or', 'and') || (token.kind !== 'name' && !expression.isSymbol(token, '.'));
        if ((isOutside && isOperator) || (token.kind === 'name' && /\b(?:environ|getenv)\b/.test(token.text)))
            return undefined;
        depth += expression.nestingOf(token);
        around = name === undefined && expression.isSymbol(token, '(') ? depth : Math.min(around, depth);
        if (name !== undefined || token.kind === 'name')
            name = name === undefined ? token.text : '';
    }
    return name;
}
function valueStarts({ text }, definitions) {
    return definitions.flatMap(({ offset, imported }) => {
        const scanner = new expression.Scanner(text, python.PYTHON, offset);
        if (imported !== undefined)
            return [];
        if (!scanner.skip(ASSIGNS))
            return [undefined];
        return scanner.skip(NOTHING_YET) ? [] : [scanner.at];
    });
}
function passesVersionOn(source) {
    const definitions = python.definitionsOf(source);
    let start = definitions.last(python.SETUP_VERSION)?.value;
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
function importedHelper(source) {
    const definitions = python.definitionsOf(source);
    let previous = '';
    for (const token of tokensOf(source.text)) {
        const imported = expression.isSymbol(token, '(') && /version/i.test(previous) && definitions.last(previous)?.imported;
        if (imported && !/^(?:setuptools|distutils|packaging|pkg_resources|platform)\./.test(imported))
            return imported;
        previous = token.kind === 'name' ? token.text : '';
    }
    return undefined;
}
function functionText({ text }, name) {
    const start = `\n${text}`.indexOf(`\ndef ${name}(`);
    return start < 0 ? '' : (text.slice(start).split(/\n(?=[^\s#)])/, 1)[0] ?? '');
}
function cluesIn(code) {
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
        else if (!expression.isSymbol(token, ',', '/'))
            folders = [];
        const isModule = isShortText && text.endsWith('.py') && text !== 'setup.py';
        if (isModule && modules.size < MOST_MODULES)
            modules.add(folders.join('/'));
    }
    return { modules: [...modules], namesVariable, usesGit };
}

const VERSION_MODULE = /^(?:__init__|\w{0,40}(?:version|about|meta|info|release)\w{0,40})\.py$/i;
const ROOTS = ['', 'src/', 'lib/'];
const MOST_TRIED = 12;
async function projectName(source, files) {
    return (await main.ifWritten(() => python.readVariable(source, [python.SETUP_NAME], files)))?.text;
}
async function packageFolders(source, files) {
    const written = (await projectName(source, files))?.slice(0, 200) ?? '';
    const name = written.toLowerCase().replaceAll('-', '_');
    const spellings = [
        name,
        name.replace(/^(?:python_|py_?|django_)|_?(?:python|py)$/, ''),
        written,
        name.replace(/[._]/g, '/'),
    ];
    const top = await files.list(source.directory, '.');
    const folders = [];
    for (const root of ROOTS) {
        const isThere = root === '' || (top?.includes(root.slice(0, -1)) ?? true);
        const names = isThere ? await files.list(source.directory, root || '.') : [];
        const fitting = spellings.filter((one) => one !== '' && (names?.includes(one.split('/', 1)[0] ?? '') ?? true));
        folders.push(...fitting.map((one) => root + one));
    }
    return [...new Set(folders)];
}
async function versionIn(paths, script, files) {
    let found;
    for (const path of [...new Set(paths)].slice(0, MOST_TRIED)) {
        const module = await files.openFirst(script.directory, [path]);
        const version = module && (await main.ifWritten(() => python.readPython(module, files)));
        found ??= version;
        if (version && version.text !== found?.text)
            throw script.computed('the modules that it may take it from differ');
    }
    return found;
}
async function codeOf(script, files) {
    const helper = importedHelper(script);
    const module = helper === undefined ? undefined : await python.openModuleOf(script, helper, files);
    return module ? `${script.text}\n${functionText(module, helper?.split('.').at(-1) ?? '')}` : script.text;
}
async function fromPackage(script, files) {
    const { modules, namesVariable, usesGit } = cluesIn(await codeOf(script, files));
    const likely = modules.filter((path) => VERSION_MODULE.test(node_path.posix.basename(path)));
    if (usesGit || (likely.length === 0 && !namesVariable))
        return undefined;
    const inPackage = async (names) => {
        const folders = await packageFolders(script, files);
        return versionIn(names.flatMap((name) => folders.map((folder) => `${folder}/${name}`)), script, files);
    };
    if (likely.length === 0)
        return (await versionIn(modules, script, files)) ?? inPackage(['__init__.py']);
    return ((await versionIn(likely.filter((path) => path.includes('/')), script, files)) ??
        (await inPackage(likely.map((path) => node_path.posix.basename(path)))) ??
        versionIn(likely, script, files));
}
async function readSetupPy(source, files, { searches }) {
    try {
        const written = await python.readPython(source, files);
        const isOverwritten = written.source === source &&
            /^0(?:\.0)*$/.test(written.text) &&
            /\bexec(?:file)? ?\(/.test(source.text.slice(written.offset));
        return (isOverwritten ? await fromPackage(source, files) : undefined) ?? written;
    }
    catch (error) {
        const version = searches && main.isSoundFile(error) && passesVersionOn(source) ? await fromPackage(source, files) : undefined;
        if (!version)
            throw error;
        return version;
    }
}
async function identifySetupPy(source, files) {
    let isPrivate = false;
    for (const { kind, text } of tokensOf(source.text))
        isPrivate ||= kind === 'string' && python.PRIVATE_CLASSIFIER.test(text);
    return { name: await projectName(source, files), isPrivate };
}

exports.identifySetupPy = identifySetupPy;
exports.readSetupPy = readSetupPy;
