'use strict';

Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });

const expression = require('./manifest-code-expression.js');
const rubyModule = require('./manifest-code-ruby-module.js');
const node_path = require('node:path');
const versionFiles = require('./project-version-files.js');
const main = require('./index.js');
const expansion = require('./manifest-expansion.js');
const definitions = require('./manifest-code-definitions.js');

const MOST_REQUIRED = 6;
const MOST_LISTED = 6;
const LONGEST_STATEMENT = 40;
function pathCall(name, args, source, spec) {
    if (!args.every(({ kind }) => kind === 'text'))
        return undefined;
    const texts = args.map(({ text }) => text);
    const [first = '', second = ''] = texts;
    if (name === '__FILE__')
        return `/${source.path}`;
    if (name === '__dir__')
        return node_path.posix.join('/', source.directory);
    if (name === 'File.dirname' && args.length === 1)
        return node_path.posix.dirname(first);
    if (name === 'File.join')
        return node_path.posix.join(...texts);
    return name === 'File.expand_path' ? node_path.posix.resolve('/', spec.directory, second, first) : undefined;
}
function requiredFiles(spec) {
    const paths = [];
    for (const { first, second } of rubyModule.statementsOf(spec)) {
        if (!expression.isName(first, 'require', 'require_relative', 'load'))
            continue;
        const scanner = new expression.Scanner(spec.text, rubyModule.RUBY, second.offset);
        const texts = [];
        for (let count = 0, token = scanner.next(); token.kind !== 'newline' && count < LONGEST_STATEMENT; count++) {
            if (token.kind === 'string')
                texts.push(token.text.replace(/^#\{[^{}]*\}/, ''));
            token = scanner.next();
        }
        const folders = texts
            .flatMap((text) => text.split('/', LONGEST_STATEMENT))
            .filter((folder) => !/^\.{0,2}$/.test(folder));
        const path = `${folders.join('/').replace(/\.rb$/, '')}.rb`;
        if (first.text === 'require_relative')
            paths.push(`${texts.join('/').replace(/\.rb$/, '')}.rb`);
        else
            paths.push(folders[0] === 'lib' ? path : `lib/${path}`);
    }
    return paths;
}
function foldersOf(constant) {
    const modules = constant.replace(/(?:::(?:VERSION|Version)\b.*|\.\w+|::\w+)$/, '').replaceAll('::', '/');
    return [modules.replace(/([a-z\d])([A-Z])/g, '$1_$2').toLowerCase(), modules.toLowerCase()];
}
async function* listedVersionFiles(spec, files) {
    const folders = ['lib'];
    for (const [index, folder] of folders.entries()) {
        if (index === MOST_LISTED)
            return;
        const names = (await files.list(spec.directory, folder)) ?? [];
        if (names.includes('version.rb'))
            yield `${folder}/version.rb`;
        folders.push(...names
            .filter((name) => !name.includes('.'))
            .slice(0, MOST_LISTED)
            .map((name) => `${folder}/${name}`));
    }
}
async function* homesOf(constant, spec, files) {
    const required = requiredFiles(spec);
    const gem = node_path.posix.parse(spec.path).name;
    const folders = [...foldersOf(constant.slice(0, 500)), gem, gem.replaceAll('-', '/')].map((folder) => `lib/${folder}`);
    yield* required.filter((path) => /version/i.test(path)).slice(0, MOST_REQUIRED);
    yield* folders.map((folder) => `${folder}/version.rb`);
    yield* required.slice(0, MOST_REQUIRED);
    yield* folders.map((folder) => `${folder}.rb`);
    yield* listedVersionFiles(spec, files);
}

const ONE_LINE_BODY = /(?:\(\))?[ \t]{0,200}[\n;](?=\s{0,200}[^\s;][^\n;]{0,200}[\n;]\s{0,200}end\b)/y;
const READS_FILE = ['File.read', 'IO.read'];
const SEARCHES_FILE = /^\s*File\.read\(["'](?:#\{__dir__\}\/)?([\w./-]+)["']\)(?:\[|\.match\()\/(.+)\/(?:, ?|\)\[)(\d)\](?: (?:or|\|\|) raise\b.*|[ \t]*)$/;
const ONLY_RUBY = /\\[AGhHKpRzZ]|\[:|#\{|&&/;
function fromRubyRegex(pattern) {
    try {
        return ONLY_RUBY.test(pattern) ? undefined : new RegExp(pattern, 'm');
    }
    catch {
        return undefined;
    }
}
function moduleOf(source) {
    const definitions$1 = new definitions.Definitions(source);
    const fields = new definitions.Definitions(source);
    for (const statement of rubyModule.statementsOf(source)) {
        const { first, second, modules, mayNotRun } = statement;
        const field = /^[a-z_]\w*\.(\w+)$/.exec(first.text)?.[1];
        if (field !== undefined) {
            rubyModule.addAssignment(fields, { ...statement, first: { ...first, text: field }, modules: [] });
        }
        else if (expression.isName(first, 'def')) {
            const owners = modules.filter((module) => module !== '<<');
            const body = new expression.Scanner(source.text, rubyModule.RUBY, second.offset + second.text.length);
            const value = !mayNotRun && body.skip(ONE_LINE_BODY) ? body.at : undefined;
            const name = rubyModule.fullName(owners, `${second.text.replace(/^self\./, '')}()`);
            definitions$1.add(name, { offset: first.offset, value, modules: owners });
        }
        else {
            rubyModule.addAssignment(definitions$1, statement);
        }
    }
    return { definitions: definitions$1, fields };
}
class RubyProgram {
    constructor(spec, files) {
        this.parsed = new Map();
        this.spec = spec;
        this.files = files;
        this.budget = new expansion.Budget(spec, 'constants');
    }
    assignmentsTo(field) {
        return this.moduleOf(this.spec).fields.all(field);
    }
    async valueOf(source, definition) {
        const lookup = (name, args) => this.lookup(source, definition, name, args);
        const start = definition.value ?? source.text.length;
        const [line = ''] = source.text.slice(start, start + 300).split('\n', 1);
        const [, path, pattern = '', group] = SEARCHES_FILE.exec(line) ?? [];
        const regex = path === undefined || (source !== this.spec && line.includes('__dir__')) ? undefined : fromRubyRegex(pattern);
        const matched = regex && versionFiles.matchPattern(await this.follow(source.locate(path ?? '', start)), regex, Number(group));
        if (matched)
            return { ...matched, kind: 'text' };
        const skipped = /^\s*::/.exec(line)?.[0].length;
        const scope = { source, syntax: rubyModule.RUBY, budget: this.budget, lookup };
        return expression.evaluate(scope, skipped ? { ...definition, value: start + skipped } : definition);
    }
    moduleOf(source) {
        const module = this.parsed.get(source) ?? moduleOf(source);
        this.parsed.set(source, module);
        return module;
    }
    follow(path) {
        const text = path.text.startsWith('/') ? node_path.posix.relative(`/${this.spec.directory}`, path.text) : path.text;
        return this.files.follow(this.spec.locate(text, path.source === this.spec ? path.offset : 0));
    }
    async lookup(source, { offset, modules = [] }, name, args) {
        const file = READS_FILE.includes(name) && args?.length === 1 ? expression.asText(args[0]) : undefined;
        if (file)
            return main.ifWritten(async () => ({ ...versionFiles.readPlain(await this.follow(file)), kind: 'text' }));
        const path = pathCall(name, args ?? [], source, this.spec);
        if (path !== undefined)
            return { ...source.locate(path, offset), kind: 'text' };
        if (args && args.length > 0)
            return undefined;
        const meanings = [name, `${name.replace(/\.(\w+)$/, '::$1')}()`].flatMap((one) => rubyModule.meaningsOf(one, modules));
        const own = this.find(source, meanings);
        if (own)
            return this.valueOf(source, own);
        if (!/^[A-Z]/.test(name) || /^(?:ENV|File|IO|Dir|Time|Date|JSON|YAML)\b/.test(name))
            return undefined;
        this.budget.spend(this.spec.text.length);
        for await (const home of homesOf(name, this.spec, this.files)) {
            const other = await this.files.openFirst(this.spec.directory, [home]);
            const definition = other && this.find(other, meanings);
            if (definition)
                return this.valueOf(other, definition);
        }
        return undefined;
    }
    find(source, names) {
        const { definitions } = this.moduleOf(source);
        return names.map((name) => definitions.last(name)).find(Boolean);
    }
}

const CONSTRUCTORS = ['Gem::Specification.new', 'Pod::Spec.new', 'Pod::Specification.new'];
function constructorArgument(source, field) {
    const scanner = new expression.Scanner(source.text, rubyModule.RUBY);
    let token = scanner.next();
    while (token.kind !== 'end' && !expression.isName(token, ...CONSTRUCTORS))
        token = scanner.next();
    scanner.take('(');
    const starts = [scanner.at];
    for (let depth = 0; starts.length < 2;) {
        const next = scanner.next();
        if (depth === 0 && (next.kind === 'newline' || expression.isName(next, 'do') || expression.isSymbol(next, '{', ')')))
            return undefined;
        if (next.kind === 'end')
            return undefined;
        depth += expression.nestingOf(next);
        if (depth === 0 && expression.isSymbol(next, ','))
            starts.push(scanner.at);
    }
    return { offset: token.offset, value: starts[field === 'name' ? 0 : 1], isItem: true };
}
async function readField(source, field, files) {
    const program = new RubyProgram(source, files);
    const [assigned, again] = program.assignmentsTo(field);
    if (again)
        throw source.computed(`it sets "${field}" more than once`, again.offset);
    const definition = assigned ?? constructorArgument(source, field);
    if (!definition)
        throw source.noVersion(`"${field}" in its specification`);
    return expression.asVersion(await program.valueOf(source, definition));
}
function readSpec(source, files) {
    return readField(source, 'version', files);
}
async function specName(source, files) {
    return (await readField(source, 'name', files)).text;
}

exports.readSpec = readSpec;
exports.specName = specName;
