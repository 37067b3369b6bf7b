'use strict';

const main = require('./index.js');
const node_path = require('node:path');
const node_vm = require('node:vm');

const SAMPLE_BYTES = 1024;
function utf16Order(bytes) {
    if (bytes[0] === 0xff && bytes[1] === 0xfe)
        return 'little';
    if (bytes[0] === 0xfe && bytes[1] === 0xff)
        return 'big';
    let lead = 0;
    for (const [index, byte] of bytes.subarray(0, SAMPLE_BYTES).entries()) {
        if (byte === 0)
            lead += index % 2 === 1 ? 1 : -1;
    }
    return lead > 0 ? 'little' : lead < 0 ? 'big' : undefined;
}
function strictly(encoding, bytes) {
    try {
        return new TextDecoder(encoding, { fatal: true }).decode(bytes);
    }
    catch {
        return undefined;
    }
}
function fromCodePage(bytes) {
    const text = bytes.toString('latin1').replace(/^\xef\xbb\xbf/, '');
    const mayBeJapanese = /[\x81-\x9f]\\/.test(text);
    return (mayBeJapanese ? strictly('shift_jis', bytes) : undefined) ?? text;
}
function characters(bytes) {
    const order = bytes.length % 2 === 0 ? utf16Order(bytes) : undefined;
    if (order)
        return (order === 'big' ? Buffer.from(bytes).swap16() : bytes).toString('utf16le');
    return strictly('utf-8', bytes) ?? fromCodePage(bytes);
}
function decode(bytes) {
    const text = characters(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength));
    return text.includes('\0') ? undefined : text.replace(/^\ufeff+/, '').replace(/\r\n?/g, '\n');
}

const DEEPEST_NESTING = 200;
const MOST_KEPT = 100_000;
const LARGEST_PARSED_WHOLE = 2 ** 20;
const USE_PATTERN = 'Set "version-pattern" to a regular expression with one group around the version';
const LOOK_ELSEWHERE = `${USE_PATTERN}, set "version-file" to the path or path#key that spells it out, or check a tag or a "version" with no "version-file".`;
class Source {
    constructor(path, text) {
        this.path = path;
        this.text = text;
    }
    get directory() {
        return node_path.posix.dirname(this.path);
    }
    locate(text, offset) {
        return { text, source: this, offset };
    }
    lineAt(offset) {
        let line = 1;
        for (let at = this.text.indexOf('\n'); at >= 0 && at < offset; at = this.text.indexOf('\n', at + 1))
            line++;
        return line;
    }
    *lines() {
        for (let offset = 0; offset < this.text.length;) {
            const found = this.text.indexOf('\n', offset);
            const end = found < 0 ? this.text.length : found;
            yield { text: this.text.slice(offset, end), offset };
            offset = end + 1;
        }
    }
    refuse(kind, predicate, cure, offset) {
        const line = offset === undefined ? undefined : this.lineAt(offset);
        return new main.ManifestError(kind, `${main.quote(this.path)} ${predicate}.`, cure, { file: this.path, line });
    }
    malformed(format, reason, offset) {
        const [line = ''] = this.text.slice(this.text.lastIndexOf('\n', offset - 1) + 1).split('\n', 1);
        const hint = line.includes('\u00a0') ? ', which holds a no-break space' : '';
        const cure = `Correct the file at line ${this.lineAt(offset)}${hint}.`;
        return this.refuse('malformed', `is not valid ${format}: ${reason}`, cure, offset);
    }
    noVersion(expected) {
        const cure = 'Add it, set "version-file" to the file that holds the version, or set "version-pattern".';
        return this.refuse('no-version', `holds no version: it has no ${expected}`, cure);
    }
    computed(reason, offset) {
        return this.refuse('computed', `does not spell out its version: ${reason}`, LOOK_ELSEWHERE, offset);
    }
    tooDeep(offset) {
        const predicate = `is nested more than ${DEEPEST_NESTING} levels deep, the limit for a version file`;
        return this.refuse('limit', predicate, 'Flatten it, or set "version-file" to another file.', offset);
    }
    tooCrowded() {
        return this.refuse('limit', 'has too many entries to search for the version', LOOK_ELSEWHERE);
    }
    endless(what, offset) {
        const cure = `Remove the ${what} that refer to themselves or multiply each other.`;
        return this.refuse('limit', `has ${what} that expand without end, or past the limit`, cure, offset);
    }
}

const MOST_READS = 50;
function toSource(path, bytes) {
    if (bytes.length > main.LARGEST_FILE)
        throw main.tooLarge(path);
    const text = decode(bytes);
    if (text === undefined) {
        throw new main.ManifestError('malformed', `${main.quote(path)} is not a text file.`, 'Save it as UTF-8.', { file: path });
    }
    const source = new Source(path, text);
    const conflict = text.search(/^<{7} /m);
    if (conflict >= 0 && text.includes('\n>>>>>>> ', conflict)) {
        throw source.refuse('malformed', 'has an unresolved merge conflict', 'Resolve the conflict.', conflict);
    }
    return source;
}
class Files {
    constructor(read, list) {
        this.opened = new Map();
        this.listed = new Map();
        this.read = read;
        this.listFolder = list;
    }
    requireRoom(path) {
        if (this.opened.size + this.listed.size < MOST_READS)
            return;
        const [file = path] = this.opened.keys();
        const message = `${main.quote(file)} leads to more than ${MOST_READS} files, the limit for one version.`;
        throw new main.ManifestError('limit', message, LOOK_ELSEWHERE, { file });
    }
    async list(directory, folder) {
        const path = main.pathFrom(directory, folder)?.replace(/^\.$|\/$/, '');
        if (!this.listFolder || path === undefined)
            return undefined;
        if (!this.listed.has(path)) {
            this.requireRoom(path);
            this.listed.set(path, (await this.listFolder(path)).toSorted());
        }
        return this.listed.get(path);
    }
    async openIfText(path) {
        return this.open(path, (bytes) => bytes.length <= main.LARGEST_FILE && decode(bytes) !== undefined);
    }
    async open(path, isWanted = () => true) {
        if (path.length > main.LONGEST_PATH || path.includes('\0'))
            return undefined;
        if (!this.opened.has(path)) {
            this.requireRoom(path);
            const bytes = await this.read(path);
            this.opened.set(path, bytes && isWanted(bytes) ? toSource(path, bytes) : undefined);
        }
        return this.opened.get(path);
    }
    async openFirst(directory, paths) {
        for (const relative of paths) {
            const path = main.pathFrom(directory, relative);
            const source = path === undefined ? undefined : await this.open(path);
            if (source)
                return source;
        }
        return undefined;
    }
    async follow({ text, source, offset }) {
        const path = main.pathFrom(source.directory, text);
        if (path === undefined)
            throw main.outside(text);
        const target = await this.open(path);
        if (target)
            return target;
        const cure = 'Commit that file, or correct the path.';
        throw source.refuse('missing', `takes its version from ${main.quote(path)}, which does not exist`, cure, offset);
    }
}

const DIRECTIVE = /^module(?=[\s("`]|$)\s*/;
const OPENS_BLOCK = /\($/;
async function readGoModule(path, read) {
    const source = await new Files(read).open(path);
    if (!source)
        return undefined;
    let block;
    for (const { text, offset } of source.lines()) {
        const [code = ''] = text.split('//', 1).map((part) => part.trim());
        if (code === ')') {
            block = undefined;
        }
        else if (!block && OPENS_BLOCK.test(code)) {
            block = DIRECTIVE.test(code) ? 'module' : 'other';
        }
        else if (block ? block === 'module' : DIRECTIVE.test(code)) {
            const module = (block ? code : code.replace(DIRECTIVE, '')).replace(/^["`]|["`]$/g, '');
            if (module !== '')
                return { module, file: path, line: source.lineAt(offset) };
        }
    }
    throw source.refuse('no-version', 'names no module', 'Add a line such as "module example.com/name".');
}

function bareValue(written) {
    const comment = written.search(/\s(?:#|\/\/|;)/);
    const value = (comment < 0 ? written : written.slice(0, comment)).trim();
    return /^(?:"[^"]*"|'[^']*')$/.test(value) ? value.slice(1, -1) : value;
}
function firstTwoValues(source) {
    const values = [];
    for (const line of source.lines()) {
        if (!/^\s*(?:#|\/\/|$)/.test(line.text) && values.push(line) === 2)
            break;
    }
    return values;
}
function readPlain(source) {
    const [line, another] = firstTwoValues(source);
    if (!line)
        throw source.refuse('no-version', 'holds no version: it is empty', 'Write the version in it.');
    if (another) {
        const predicate = 'holds more than one line, so its version cannot be told';
        throw source.refuse('no-version', predicate, `${USE_PATTERN}, or leave only the version in it.`, another.offset);
    }
    return source.locate(bareValue(line.text.replace(/^\s*version\s*(?:[:?]?=|:)/i, '')), line.offset);
}
function loneVersion(source) {
    const [line, another] = firstTwoValues(source);
    const value = line && !another ? bareValue(line.text) : '';
    return line && /^v?\d\S*$/i.test(value) ? source.locate(value, line.offset) : undefined;
}
function readUnknown(source) {
    const version = loneVersion(source);
    if (version)
        return version;
    throw source.refuse('no-version', 'is of no known format', `${USE_PATTERN}, such as Version = "(.+)".`);
}

const SECONDS_ALLOWED = 2;
function joinGroups(source, spans) {
    let joined;
    let end = 0;
    for (const span of spans) {
        const captured = span && span[0] >= end ? source.text.slice(...span) : '';
        const text = captured.trim();
        if (!span || text === '')
            continue;
        end = span[1];
        if (joined)
            joined = { ...joined, text: joined.text + (/^[-+.~]/.test(text) ? '' : '.') + text };
        else
            joined = source.locate(text, span[0] + captured.search(/\S/));
    }
    return joined;
}
function matchPattern(source, regex, only) {
    const search = () => {
        for (const { indices } of source.text.matchAll(new RegExp(regex, `${regex.flags}dg`))) {
            const named = indices?.groups ?? {};
            const numbered = only === undefined ? (indices?.slice(1) ?? []) : [indices?.[only]];
            const found = joinGroups(source, 'version' in named ? [named.version] : numbered);
            if (found)
                return found;
        }
        return undefined;
    };
    try {
        return node_vm.runInNewContext('search()', { search }, { timeout: SECONDS_ALLOWED * 1000 });
    }
    catch {
        throw source.refuse('limit', `could not be searched for ${main.quote(regex.source)} within ${SECONDS_ALLOWED} seconds: the pattern backtracks too much`, 'Give "version-pattern" a fixed text to start from, and no repetition inside another, such as (a+)+.');
    }
}

const LOAD = {
    autoconf: () => Promise.resolve().then(() => require('./manifest-code-autoconf.js')),
    cargo: () => Promise.resolve().then(() => require('./manifest-data-cargo.js')),
    cmake: () => Promise.resolve().then(() => require('./manifest-code-cmake.js')),
    elixir: () => Promise.resolve().then(() => require('./manifest-code-elixir.js')),
    extension: () => Promise.resolve().then(() => require('./manifest-data-extension.js')),
    fields: () => Promise.resolve().then(() => require('./manifest-data-fields.js')),
    gradle: () => Promise.resolve().then(() => require('./manifest-code-gradle.js')),
    ini: () => Promise.resolve().then(() => require('./manifest-data-ini.js')),
    json: () => Promise.resolve().then(() => require('./manifest-data-json.js')),
    maven: () => Promise.resolve().then(() => require('./manifest-data-maven.js')),
    meson: () => Promise.resolve().then(() => require('./manifest-code-meson.js')),
    msbuild: () => Promise.resolve().then(() => require('./manifest-data-msbuild.js')),
    properties: () => Promise.resolve().then(() => require('./manifest-data-properties.js')),
    pyproject: () => Promise.resolve().then(() => require('./manifest-data-pyproject.js')),
    python: () => Promise.resolve().then(() => require('./manifest-code-python.js')).then(n => n.python),
    ruby: () => Promise.resolve().then(() => require('./manifest-code-ruby.js')),
    rubySpec: () => Promise.resolve().then(() => require('./manifest-code-ruby-spec.js')),
    sbt: () => Promise.resolve().then(() => require('./manifest-code-sbt.js')),
    setupCfg: () => Promise.resolve().then(() => require('./manifest-data-setup-cfg.js')),
    setupPy: () => Promise.resolve().then(() => require('./manifest-code-setup-py.js')),
    toml: () => Promise.resolve().then(() => require('./manifest-data-toml.js')),
    wordpress: () => Promise.resolve().then(() => require('./manifest-data-wordpress.js')),
    xml: () => Promise.resolve().then(() => require('./manifest-data-xml.js')),
    yaml: () => Promise.resolve().then(() => require('./manifest-data-yaml.js')),
};
const KEY_READERS = {
    json: async (source, key) => (await LOAD.json()).readJsonKey(source, key),
    yaml: async (source, key) => (await LOAD.yaml()).readYamlKey(source, key),
    toml: async (source, key) => (await LOAD.toml()).readTomlKey(source, key),
    xml: async (source, key) => (await LOAD.xml()).readXmlKey(source, key),
    maven: async (source, key, files) => (await LOAD.maven()).readMavenKey(source, key, files),
    msbuild: async (source, key, files) => (await LOAD.msbuild()).readMsbuildKey(source, key, files),
    ini: async (source, key) => (await LOAD.ini()).readIniKey(source, key),
    properties: async (source, key) => (await LOAD.properties()).readPropertiesKey(source, key),
};
const READERS = {
    json: (source, files) => KEY_READERS.json(source, 'version', files),
    yaml: (source, files) => KEY_READERS.yaml(source, 'version', files),
    toml: (source, files) => KEY_READERS.toml(source, 'version', files),
    plain: readPlain,
    properties: async (source) => (await LOAD.properties()).readProperties(source),
    cargo: async (source, files) => (await LOAD.cargo()).readCargo(source, files),
    pyproject: async (source, files, reading) => (await LOAD.pyproject()).readPyproject(source, files, reading),
    'setup-cfg': async (source, files) => (await LOAD.setupCfg()).readSetupCfg(source, files),
    'setup-py': async (source, files, reading) => (await LOAD.setupPy()).readSetupPy(source, files, reading),
    python: async (source, files) => (await LOAD.python()).readPython(source, files),
    maven: async (source, files) => (await LOAD.maven()).readMaven(source, files),
    msbuild: async (source, files) => (await LOAD.msbuild()).readMsbuild(source, files),
    gradle: async (source, files) => (await LOAD.gradle()).readGradle(source, files),
    elixir: async (source) => (await LOAD.elixir()).readElixir(source),
    ruby: async (source) => (await LOAD.ruby()).readRuby(source),
    'ruby-spec': async (source, files) => (await LOAD.rubySpec()).readSpec(source, files),
    lerna: async (source) => (await LOAD.json()).readLerna(source),
    extension: async (source, _, reading) => (await LOAD.extension()).readExtension(source, reading),
    description: async (source) => (await LOAD.fields()).readDescription(source),
    cabal: async (source) => (await LOAD.fields()).readCabal(source),
    sbt: async (source) => (await LOAD.sbt()).readSbt(source),
    wordpress: async (source) => (await LOAD.wordpress()).readWordpress(source),
    cmake: async (source, files) => (await LOAD.cmake()).readCmake(source, files),
    meson: async (source, files) => (await LOAD.meson()).readMeson(source, files),
    autoconf: async (source, files) => (await LOAD.autoconf()).readAutoconf(source, files),
};
async function readByFormat(source, file, files) {
    const format = main.formatOf(source.path);
    if (file.key !== undefined)
        return KEY_READERS[format?.keys ?? 'properties'](source, file.key, files);
    if (!format?.reader)
        return readUnknown(source);
    const isNamed = !file.discovered;
    const lone = isNamed && main.invitesPattern(format) ? loneVersion(source) : undefined;
    const searches = (isNamed || file.isFurther === true) && file.pattern?.use !== 'rescue';
    return lone ?? READERS[format.reader](source, files, { isNamed, searches });
}
async function readSource(source, file, files) {
    const { pattern } = file;
    if (!pattern)
        return readByFormat(source, file, files);
    if (pattern.use === 'rescue') {
        return readByFormat(source, file, files).catch((error) => {
            const rescued = main.isSoundFile(error) && matchPattern(source, pattern.regex);
            if (!rescued)
                throw error;
            return rescued;
        });
    }
    const matched = matchPattern(source, pattern.regex);
    if (matched)
        return matched;
    if (pattern.use === 'first')
        return readByFormat(source, file, files);
    const predicate = `has no match for the "version-pattern" ${main.quote(pattern.regex.source)}`;
    throw source.refuse('no-version', predicate, `${USE_PATTERN} as this file writes it.`);
}
async function readVersionFile(file, read, list) {
    const files = new Files(read, list);
    const isGuess = file.discovered && main.formatOf(file.path)?.isGuess;
    const source = await (isGuess ? files.openIfText(file.path) : files.open(file.path));
    if (!source) {
        throw new main.ManifestError(file.discovered ? 'no-version' : 'missing', `There is no ${isGuess ? 'text ' : ''}file ${main.quote(file.path)}.`, 'Set "version-file" to the path of the file from "working-directory", and see that this commit has it.', { file: file.path });
    }
    const found = await readSource(source, file, files);
    if (found.text === '') {
        throw found.source.refuse('no-version', 'has an empty version', 'Write the version there.', found.offset);
    }
    const version = { text: found.text, file: found.source.path, line: found.source.lineAt(found.offset) };
    return found.isNumbersOnly && /^[\d.]+$/.test(found.text) ? { ...version, isNumbersOnly: true } : version;
}

const NAMELESS = { name: undefined, isPrivate: false };
function published(name) {
    return { name, isPrivate: false };
}
async function identifyJson(source) {
    const manifest = (await LOAD.json()).outlineJson(source, (name) => name === 'name' || name === 'private');
    const mark = manifest.entry('private');
    return { name: manifest.text('name')?.text, isPrivate: mark?.isTrue === true || mark?.text === 'true' };
}
async function identifyYaml(source) {
    const { yamlTexts } = await LOAD.yaml();
    const isPrivate = main.ecosystemOf(source.path) === 'dart' && yamlTexts(source, 'publish_to')[0] === 'none';
    return { name: yamlTexts(source, 'name')[0], isPrivate };
}
async function identifyToml(source) {
    return published((await LOAD.toml()).outlineToml(source, (name) => name === 'name').text('name')?.text);
}
const IDENTIFIERS = {
    json: identifyJson,
    yaml: identifyYaml,
    toml: identifyToml,
    cargo: async (source, files) => (await LOAD.cargo()).identifyCargo(source, files),
    pyproject: async (source) => (await LOAD.pyproject()).identifyPyproject(source),
    'setup-cfg': async (source) => (await LOAD.setupCfg()).identifySetupCfg(source),
    'setup-py': async (source, files) => (await LOAD.setupPy()).identifySetupPy(source, files),
    maven: async (source) => (await LOAD.maven()).identifyMaven(source),
    msbuild: async (source, files) => (await LOAD.msbuild()).identifyMsbuild(source, files),
    gradle: async (source, files) => published(await (await LOAD.gradle()).gradleName(source, files)),
    properties: async (source, files) => published(await (await LOAD.gradle()).gradleName(source, files)),
    elixir: async (source) => published((await LOAD.elixir()).elixirName(source)),
    'ruby-spec': async (source, files) => published(await (await LOAD.rubySpec()).specName(source, files)),
    extension: async (source) => published((await LOAD.extension()).extensionName(source)),
    description: async (source) => published((await LOAD.fields()).descriptionName(source)),
    cabal: async (source) => published((await LOAD.fields()).cabalName(source)),
    wordpress: async (source) => published((await LOAD.wordpress()).wordpressName(source)),
    cmake: async (source, files) => published(await (await LOAD.cmake()).cmakeName(source, files)),
    meson: async (source) => published((await LOAD.meson()).mesonName(source)),
    autoconf: async (source, files) => published(await (await LOAD.autoconf()).autoconfName(source, files)),
};
async function readIdentity(path, read) {
    if (main.ecosystemOf(path) === 'go') {
        const module = (await readGoModule(path, read))?.module;
        return published(module && node_path.posix.basename(module.replace(/\/v\d+$/, '')).replace(/\.v\d+$/, ''));
    }
    const format = main.formatOf(path);
    const identify = format?.reader && IDENTIFIERS[format.reader];
    if (!identify)
        return NAMELESS;
    const files = new Files(read);
    const source = await (format.isGuess ? files.openIfText(path) : files.open(path));
    const identity = (source && (await main.ifWritten(() => identify(source, files)))) ?? NAMELESS;
    return identity.name === '' ? { ...identity, name: undefined } : identity;
}

function proposeFile(start, files) {
    const [{ text, file, line }] = files.versions;
    return { ...start, origin: { kind: 'file', file, line }, text, files };
}
function identityOf({ versions: [{ request }], source }) {
    return main.unlessBroken(readIdentity(request.path, (path) => source.read(path)));
}
async function mayBeIdle(root, context) {
    if ((await identityOf(root))?.isPrivate)
        return true;
    const prefixes = context.settings.tagPrefix === '' ? (await main.ifReadable(context.listing('')))?.catalog.prefixes() : undefined;
    return prefixes !== undefined && prefixes.length > 0 && !prefixes.includes('');
}
async function readFileVersion(request, files) {
    return {
        ...(await readVersionFile(request, (path) => files.read(path), (directory) => files.list(directory))),
        request,
    };
}
async function isCheckoutWithout(head, { repository, run }) {
    const checkedOut = await main.ifReadable(repository.head());
    if (checkedOut === undefined || checkedOut === head || checkedOut === run.pull?.merge)
        return false;
    return (await main.ifReadable(repository.isAncestor(head, checkedOut))) === false;
}
async function isOnDisk({ repository: { workspace, disk }, namedFiles: [first] }) {
    if (first)
        return (await disk.read(first.path)) !== undefined;
    return main.knownManifests(await disk.list(workspace.directory), workspace.directory, '').length > 0;
}
async function commitOfNamedTag(tag, { repository, settings }) {
    if (settings.previousVersion !== '')
        return main.ifReadable(repository.resolve(`refs/tags/${tag}`));
    return repository.resolve(`refs/tags/${tag}`);
}
async function commitToRead({ tag, target }, context) {
    const { run, repository } = context;
    const { pull } = run;
    if (tag !== '' && tag !== run.tag?.name)
        return commitOfNamedTag(tag, context);
    if (target && (await target()) !== (await main.ifReadable(repository.head())))
        return target();
    if (run.ignoresCheckout)
        return pull?.head ?? run.commit;
    if (run.defaultCheckout !== undefined && run.defaultCheckout !== run.commit) {
        const checkedOut = await main.ifReadable(repository.head());
        if (checkedOut === undefined || checkedOut === run.defaultCheckout)
            return run.commit;
    }
    if (repository.workspace.hasClone)
        return pull && (await isCheckoutWithout(pull.head, context)) ? pull.head : undefined;
    const canReadCommit = run.commit !== undefined && (repository.hasApi || repository.workspace.isLeftOver);
    return !canReadCommit || (await isOnDisk(context)) ? undefined : run.commit;
}
async function sourceOf(subject, context) {
    const commit = await commitToRead(subject, context);
    return { commit, source: commit === undefined ? context.repository.disk : context.repository.filesAt(commit) };
}
async function filesOf(subject, context) {
    return (subject.files ?? (await sourceOf(subject, context))).source;
}
async function findManifests(directory, files, { settings }, among) {
    const names = among ?? (await files.list(directory));
    const without = [];
    const read = (request) => readFileVersion(request, files).then((found) => [found], (error) => {
        if (!main.isSoundFile(error))
            throw error;
        const isTelling = error.kind === 'computed' || !request.isFurther;
        if (isTelling && !without.some(({ file }) => file === error.file))
            without.push(error);
        return [];
    });
    let versions = [];
    for (const request of main.knownManifests(names, directory, settings.versionPattern))
        versions.push(...(await read(request)));
    const [first] = versions;
    for (const request of first && !names.includes('lerna.json')
        ? []
        : main.furtherManifests(names, directory, settings.versionPattern)) {
        const outranksRoot = first?.file.endsWith('package.json') &&
            request.path.endsWith('lerna.json') &&
            (await readIdentity(first.file, (path) => files.read(path))).isPrivate;
        const found = versions.length === 0 || outranksRoot ? await read(request) : [];
        if (found.length > 0)
            versions = found;
    }
    const [instead] = versions;
    const error = without.find(({ kind, file }) => kind === 'computed' && !(instead?.request.isFurther && file === instead.request.path));
    return {
        versions,
        without,
        findings: error && instead ? [{ id: 'unread-file', why: 'computed', error, instead: instead.file }] : [],
    };
}
function noManifest(without, { run, repository, settings }) {
    if (!['auto', 'all'].includes(settings.packages[0] ?? ''))
        return new main.Halted({ id: 'error', why: 'no-packages', globs: settings.packages });
    const { directory, hasClone } = repository.workspace;
    const needsCheckout = run.workspace !== undefined && !hasClone && !repository.hasApi;
    return new main.Halted({ id: 'error', why: 'no-manifest', directory, without, isPull: Boolean(run.pull), needsCheckout });
}
async function readNamedFiles(subject, context) {
    const place = await sourceOf(subject, context);
    const versions = [];
    for (const request of context.namedFiles)
        versions.push(await readFileVersion(request, place.source));
    return { ...place, versions: versions };
}

const versionFiles = /*#__PURE__*/Object.freeze(/*#__PURE__*/Object.defineProperty({
    __proto__: null,
    filesOf,
    findManifests,
    identityOf,
    mayBeIdle,
    noManifest,
    proposeFile,
    readFileVersion,
    readNamedFiles,
    sourceOf
}, Symbol.toStringTag, { value: 'Module' }));

exports.DEEPEST_NESTING = DEEPEST_NESTING;
exports.Files = Files;
exports.LARGEST_PARSED_WHOLE = LARGEST_PARSED_WHOLE;
exports.LOAD = LOAD;
exports.MOST_KEPT = MOST_KEPT;
exports.Source = Source;
exports.bareValue = bareValue;
exports.filesOf = filesOf;
exports.findManifests = findManifests;
exports.matchPattern = matchPattern;
exports.mayBeIdle = mayBeIdle;
exports.noManifest = noManifest;
exports.proposeFile = proposeFile;
exports.readFileVersion = readFileVersion;
exports.readGoModule = readGoModule;
exports.readIdentity = readIdentity;
exports.readNamedFiles = readNamedFiles;
exports.readPlain = readPlain;
exports.sourceOf = sourceOf;
exports.versionFiles = versionFiles;
