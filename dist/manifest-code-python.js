'use strict';

const node_path = require('node:path');
const main = require('./index.js');
const expansion = require('./manifest-expansion.js');
const expression = require('./manifest-code-expression.js');
const versionFiles = require('./project-version-files.js');
const definitions = require('./manifest-code-definitions.js');

const PYTHON = {
    comment: /#[^\n]*/y,
    stringStart: /[rbuf]{0,2}("""|'''|"|')/iy,
    isTemplate: (start) => /f/i.test(start),
    placeholder: /\{([^{}]*)\}/g,
};
const SETUP_NAME = 'setup(name)';
const SETUP_VERSION = 'setup(version)';
const STAR = '*';
const OWN_SCOPE = ['def', 'class', 'async'];
const MAY_NOT_RUN = ['if', 'elif', 'else', 'try', 'except', 'finally', 'for', 'while', 'with', 'match', 'case'];
const LONGEST_STATEMENT = 2000;
class ModuleWalk {
    constructor(source) {
        this.blocks = [];
        this.source = source;
        this.scanner = new expression.Scanner(source.text, PYTHON);
        this.definitions = new definitions.Definitions(source);
    }
    run() {
        for (let startsLine = true, isDone = false; !isDone;) {
            const { tokens, ending } = this.statement();
            const [first] = tokens;
            if (first)
                this.interpret(first, tokens, startsLine, expression.isSymbol(ending, ':'));
            startsLine = ending.kind === 'newline';
            isDone = ending.kind === 'end';
        }
    }
    statement() {
        const tokens = [];
        let depth = 0;
        let setupDepth;
        for (let previous;;) {
            const token = this.scanner.next();
            const opensBlock = expression.isSymbol(token, ':') && tokens[0] && expression.isName(tokens[0], ...OWN_SCOPE, ...MAY_NOT_RUN);
            const isLast = token.kind === 'newline' || expression.isSymbol(token, ';') || opensBlock;
            if (token.kind === 'end' || (depth === 0 && isLast))
                return { tokens, ending: token };
            if (token.kind === 'newline')
                continue;
            depth = Math.max(0, depth + expression.nestingOf(token));
            if (expression.isSymbol(token, '(') && previous?.kind === 'name' && /(?:^|\.)setup$/.test(previous.text))
                setupDepth = depth;
            if (depth < (setupDepth ?? 0))
                setupDepth = undefined;
            if (depth === setupDepth && previous && expression.isName(previous, 'version', 'name') && expression.isSymbol(token, '=')) {
                const name = previous.text === 'name' ? SETUP_NAME : SETUP_VERSION;
                this.definitions.add(name, { offset: previous.offset, value: this.scanner.at, isItem: true });
            }
            if (tokens.length < LONGEST_STATEMENT)
                tokens.push(token);
            previous = token;
        }
    }
    interpret(first, tokens, startsLine, opensBlock) {
        const { blocks, source } = this;
        const indent = startsLine ? first.offset - source.text.lastIndexOf('\n', first.offset) : Infinity;
        while (startsLine && (blocks.at(-1)?.indent ?? -1) >= indent)
            blocks.pop();
        const isOwnScope = blocks.at(-1)?.isOwnScope ?? false;
        if (opensBlock) {
            if (blocks.length === versionFiles.DEEPEST_NESTING)
                throw source.tooDeep(first.offset);
            blocks.push({ indent, isOwnScope: isOwnScope || expression.isName(first, ...OWN_SCOPE) });
        }
        else if (expression.isName(first, 'global')) {
            for (const { text } of tokens.slice(1))
                this.define(text, { offset: first.offset, value: undefined });
        }
        else if (!isOwnScope) {
            if (expression.isName(first, 'from', 'import'))
                this.imports(first, tokens);
            else
                this.assignments(first, tokens);
        }
    }
    define(name, definition) {
        this.definitions.add(name, this.blocks.length === 0 ? definition : { offset: definition.offset, value: undefined });
    }
    imports({ offset }, tokens) {
        const keyword = tokens.findIndex((token) => expression.isName(token, 'import'));
        const module = tokens
            .slice(1, Math.max(keyword, 1))
            .map(({ text }) => text)
            .join('');
        const prefix = module === '' || module.endsWith('.') ? module : `${module}.`;
        const names = tokens
            .slice(keyword + 1)
            .filter((token) => expression.nestingOf(token) === 0)
            .map(({ text }) => text);
        for (const item of names.join(' ').split(',')) {
            const [name = '', alias] = item.trim().split(' as ');
            const [head = ''] = name.split('.');
            this.define(alias ?? head, { offset, value: undefined, imported: prefix + (alias ? name : head) });
        }
    }
    assignments({ offset }, tokens) {
        const names = [];
        let target = [];
        let value;
        let isPlain = true;
        let depth = 0;
        for (const token of tokens) {
            depth += expression.nestingOf(token);
            if (depth > 0 || token.kind !== 'symbol' || !/^(?:[-+*/%|&]+)?=$/.test(token.text)) {
                target.push(token);
                continue;
            }
            const colon = target.findIndex((part) => expression.isSymbol(part, ':'));
            const assigned = colon === 1 ? target.slice(0, 1) : target;
            isPlain &&= token.text === '=' && assigned.length === 1;
            names.push(...assigned.filter(({ kind }) => kind === 'name').map(({ text }) => text));
            value = token.offset + 1;
            target = [];
        }
        for (const name of names)
            this.define(name, { offset, value: isPlain ? value : undefined });
    }
}
function definitionsOf(source) {
    const walk = new ModuleWalk(source);
    walk.run();
    return walk.definitions;
}

const PRIVATE_CLASSIFIER = /^\s*Private ::/;
const DOTTED_NAME = /^\.{0,20}\w{1,200}(?:\.\w{1,200}){0,20}$/;
function moduleFiles(path) {
    const files = [node_path.posix.join(path, '__init__.py'), `${path}.py`];
    return /(?:version|about|meta|info)[^/]*$/i.test(path) ? files.reverse() : files;
}
function importedFiles(source, module) {
    const dots = module.search(/[^.]|$/);
    const names = module.slice(dots).split('.');
    if (dots > 0) {
        const path = '../'.repeat(dots - 1) + names.join('/');
        return dots === module.length ? [`${path}__init__.py`] : moduleFiles(path);
    }
    const up = source.directory
        .split('/')
        .reverse()
        .indexOf(names[0] ?? '') + 1;
    return (up > 0 ? ['../'.repeat(up)] : ['', 'src/']).flatMap((root) => moduleFiles(root + names.join('/')));
}
async function openModuleOf(source, dotted, files) {
    const lastDot = dotted.lastIndexOf('.');
    if (lastDot < 0 || !DOTTED_NAME.test(dotted))
        return undefined;
    const module = dotted.slice(0, /^\.+\w+$/.test(dotted) ? lastDot + 1 : lastDot);
    return files.openFirst(source.directory, importedFiles(source, module));
}
class Modules {
    constructor(start, files) {
        this.parsed = new Map();
        this.files = files;
        this.budget = new expansion.Budget(start, 'constants or imports');
    }
    async valueOf(source, name, before = Infinity) {
        this.budget.spend(0);
        const definitions = this.parsed.get(source) ?? definitionsOf(source);
        this.parsed.set(source, definitions);
        const [head = ''] = name.split('.', 1);
        const definition = definitions.last(head, before);
        if (!definition)
            return this.fromStarImports(source, definitions.all(STAR), name);
        const { imported, offset } = definition;
        if (imported !== undefined) {
            const value = await this.imported(source, imported + name.slice(head.length));
            if (!value)
                throw source.computed(`it is imported as ${main.quote(imported)}, which no file here spells out`, offset);
            return value;
        }
        if (head !== name)
            return undefined;
        const lookup = (other, args) => args ? Promise.resolve(undefined) : this.valueOf(source, other, offset);
        return expression.evaluate({ source, syntax: PYTHON, budget: this.budget, lookup }, definition);
    }
    async imported(source, dotted) {
        const target = await openModuleOf(source, dotted, this.files);
        return target && this.valueOf(target, dotted.slice(dotted.lastIndexOf('.') + 1));
    }
    async fromStarImports(source, stars, name) {
        const imported = stars.findLast((star) => /version|about/i.test(star.imported ?? ''))?.imported;
        return imported === undefined ? undefined : this.imported(source, imported.slice(0, -STAR.length) + name);
    }
    async version(source, names) {
        for (const name of names) {
            const value = await this.valueOf(source, name);
            if (!value)
                continue;
            const isNumbers = value.kind === 'list' && value.items.every(({ kind }) => kind === 'number');
            const joined = isNumbers && expression.join(value, [{ ...value, kind: 'text', text: '.' }], this.budget);
            return expression.asVersion(joined || value);
        }
        throw source.noVersion(main.listOf(names.filter((name) => name !== SETUP_VERSION).map(main.quote)));
    }
}
function readVariable(source, names, files) {
    return new Modules(source, files).version(source, names);
}
function readPython(source, files) {
    const file = node_path.posix.basename(source.path);
    const names = file === 'setup.py' ? [SETUP_VERSION, '__version__'] : ['__version__', 'VERSION'];
    return readVariable(source, /version|about/i.test(file) ? [...names, 'version'] : names, files);
}
async function readAttribute(attribute, folders, files) {
    const { text, source, offset } = attribute;
    const [top = '', ...inner] = text.split('.', 20);
    const name = inner.pop();
    const shared = folders.get('');
    const roots = shared === undefined ? ['.', 'src'] : [shared, '.'];
    const own = folders.get(top);
    const packages = own === undefined ? roots.map((root) => node_path.posix.join(root, top)) : [own];
    const paths = name === undefined ? ['__init__.py'] : packages.flatMap((path) => moduleFiles(node_path.posix.join(path, ...inner)));
    const module = await files.openFirst(source.directory, paths);
    if (module)
        return readVariable(module, [name ?? top], files);
    const reason = `it is dynamic, and the module of ${main.quote(text)} is not at ${main.listOf(paths.map(main.quote))}`;
    throw source.computed(reason, offset);
}

const python = /*#__PURE__*/Object.freeze(/*#__PURE__*/Object.defineProperty({
    __proto__: null,
    PRIVATE_CLASSIFIER,
    openModuleOf,
    readAttribute,
    readPython,
    readVariable
}, Symbol.toStringTag, { value: 'Module' }));

exports.PRIVATE_CLASSIFIER = PRIVATE_CLASSIFIER;
exports.PYTHON = PYTHON;
exports.SETUP_NAME = SETUP_NAME;
exports.SETUP_VERSION = SETUP_VERSION;
exports.definitionsOf = definitionsOf;
exports.openModuleOf = openModuleOf;
exports.python = python;
exports.readAttribute = readAttribute;
exports.readPython = readPython;
exports.readVariable = readVariable;
