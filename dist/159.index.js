"use strict";
exports.id = 159;
exports.ids = [159,575];
exports.modules = {

/***/ 4305:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Tf: () => (/* binding */ LOOK_ELSEWHERE),
/* harmony export */   kL: () => (/* binding */ Source),
/* harmony export */   l$: () => (/* binding */ MOST_KEPT),
/* harmony export */   pC: () => (/* binding */ LARGEST_PARSED_WHOLE),
/* harmony export */   qw: () => (/* binding */ DEEPEST_NESTING),
/* harmony export */   tM: () => (/* binding */ USE_PATTERN)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _text_quote_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1192);
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4688);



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
        return node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(this.path);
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
        return new _error_js__WEBPACK_IMPORTED_MODULE_2__/* .ManifestError */ .Sh(kind, `${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(this.path)} ${predicate}.`, cure, { file: this.path, line });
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


/***/ }),

/***/ 8159:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readBase: () => (/* binding */ readBase)
/* harmony export */ });
/* harmony import */ var _manifest_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4688);
/* harmony import */ var _repository_repository_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3419);
/* harmony import */ var _rules_finding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9651);
/* harmony import */ var _rules_series_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4537);
/* harmony import */ var _version_compare_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8174);
/* harmony import */ var _version_version_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1925);
/* harmony import */ var _version_files_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2575);







async function versionAt(commit, request, series, { repository }) {
    try {
        const read = (0,_rules_series_js__WEBPACK_IMPORTED_MODULE_3__/* .readWritten */ .IL)((await (0,_version_files_js__WEBPACK_IMPORTED_MODULE_6__.readFileVersion)(request, repository.filesAt(commit))).text, series);
        return read instanceof _version_version_js__WEBPACK_IMPORTED_MODULE_5__/* .Version */ .Rx ? read : 'broken';
    }
    catch (error) {
        if (!(error instanceof _manifest_error_js__WEBPACK_IMPORTED_MODULE_0__/* .ManifestError */ .Sh))
            throw error;
        return error.kind === 'missing' || error.kind === 'no-version' ? 'new' : 'broken';
    }
}
async function originsOf({ commit }, { run: { pull }, repository }) {
    if (commit !== undefined)
        return [commit];
    if (!pull)
        return [await repository.head()];
    const checkedOut = await (0,_repository_repository_js__WEBPACK_IMPORTED_MODULE_1__/* .ifReadable */ .G5)(repository.head());
    const both = [pull.merge, pull.head].filter((each) => each !== undefined);
    return checkedOut !== undefined && both.includes(checkedOut) ? [checkedOut] : both;
}
async function isUntouched({ version, files, series }, request, tip, context) {
    if (tip === context.run.pull?.baseCommit)
        return false;
    for (const origin of await originsOf(files, context)) {
        const fork = await context.repository.mergeBase(origin, tip);
        const before = fork === tip ? undefined : await versionAt(fork, request, series, context);
        if (before instanceof _version_version_js__WEBPACK_IMPORTED_MODULE_5__/* .Version */ .Rx && (0,_version_compare_js__WEBPACK_IMPORTED_MODULE_4__/* .compare */ .UD)(before, version) === 0)
            return true;
    }
    return false;
}
async function compareWith({ commit, name }, change, context) {
    const findings = [];
    for (const { request } of change.files.versions) {
        const version = await versionAt(commit, request, change.series, context);
        if (version === 'broken')
            findings.push({ id: 'unread-file', why: 'broken-base', path: request.path, base: name });
        if (!(version instanceof _version_version_js__WEBPACK_IMPORTED_MODULE_5__/* .Version */ .Rx))
            continue;
        const order = (0,_version_compare_js__WEBPACK_IMPORTED_MODULE_4__/* .compare */ .UD)(change.version, version);
        if (order === 0)
            return { base: { version, name, isUntouched: false }, findings };
        const question = isUntouched(change, request, commit, context);
        const mustKnow = order < 0 && context.settings.unchanged === 'pass';
        return {
            base: { version, name, isUntouched: (await (mustKnow ? question : (0,_repository_repository_js__WEBPACK_IMPORTED_MODULE_1__/* .ifReadable */ .G5)(question))) ?? false },
            findings,
        };
    }
    return { base: undefined, findings };
}
async function readBase(change, base, context) {
    try {
        return await compareWith(await base, change, context);
    }
    catch (error) {
        throw new _rules_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .Halted */ .xV({ id: 'error', why: 'base', failure: (0,_repository_repository_js__WEBPACK_IMPORTED_MODULE_1__/* .asRepositoryError */ .FA)(error) });
    }
}


/***/ }),

/***/ 2575:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readFileVersion: () => (/* binding */ readFileVersion),
  readVersionFiles: () => (/* binding */ readVersionFiles)
});

// EXTERNAL MODULE: ./.build/src/manifest/error.js
var manifest_error = __webpack_require__(4688);
// EXTERNAL MODULE: ./.build/src/text/quote.js
var quote = __webpack_require__(1192);
;// CONCATENATED MODULE: ./.build/src/manifest/decode.js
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

// EXTERNAL MODULE: ./.build/src/manifest/paths.js
var manifest_paths = __webpack_require__(638);
// EXTERNAL MODULE: ./.build/src/manifest/source.js
var manifest_source = __webpack_require__(4305);
;// CONCATENATED MODULE: ./.build/src/manifest/files.js





const MOST_READS = 50;
function toSource(path, bytes) {
    if (bytes.length > manifest_error/* LARGEST_FILE */.K7)
        throw (0,manifest_error/* tooLarge */.g$)(path);
    const text = decode(bytes);
    if (text === undefined) {
        throw new manifest_error/* ManifestError */.Sh('malformed', `${(0,quote/* quote */.hD)(path)} is not a text file.`, 'Save it as UTF-8.', { file: path });
    }
    const source = new manifest_source/* Source */.kL(path, text);
    const conflict = text.search(/^<{7} /m);
    if (conflict >= 0 && text.includes('\n>>>>>>> ', conflict)) {
        throw source.refuse('malformed', 'has an unresolved merge conflict', 'Resolve the conflict.', conflict);
    }
    return source;
}
class Files {
    constructor(read) {
        this.opened = new Map();
        this.read = read;
    }
    async open(path) {
        if (path.length > manifest_paths/* LONGEST_PATH */.fN || path.includes('\0'))
            return undefined;
        if (!this.opened.has(path)) {
            if (this.opened.size === MOST_READS) {
                const [file = path] = this.opened.keys();
                const message = `${(0,quote/* quote */.hD)(file)} leads to more than ${MOST_READS} files, the limit for one version.`;
                throw new manifest_error/* ManifestError */.Sh('limit', message, manifest_source/* LOOK_ELSEWHERE */.Tf, { file });
            }
            const bytes = await this.read(path);
            this.opened.set(path, bytes && toSource(path, bytes));
        }
        return this.opened.get(path);
    }
    async openFirst(directory, paths) {
        for (const relative of paths) {
            const path = (0,manifest_paths/* pathFrom */.Iw)(directory, relative);
            const source = path === undefined ? undefined : await this.open(path);
            if (source)
                return source;
        }
        return undefined;
    }
    async follow({ text, source, offset }) {
        const path = (0,manifest_paths/* pathFrom */.Iw)(source.directory, text);
        if (path === undefined)
            throw (0,manifest_error/* outside */.qY)(text);
        const target = await this.open(path);
        if (target)
            return target;
        const cure = 'Commit that file, or correct the path.';
        throw source.refuse('missing', `takes its version from ${(0,quote/* quote */.hD)(path)}, which does not exist`, cure, offset);
    }
}

// EXTERNAL MODULE: ./.build/src/manifest/formats.js
var formats = __webpack_require__(4750);
;// CONCATENATED MODULE: ./.build/src/manifest/read.js





const READERS = {
    cargo: async () => (await Promise.all(/* import() */[__webpack_require__.e(292), __webpack_require__.e(239)]).then(__webpack_require__.bind(__webpack_require__, 8239))).readCargo,
    pyproject: async () => (await Promise.all(/* import() */[__webpack_require__.e(292), __webpack_require__.e(835)]).then(__webpack_require__.bind(__webpack_require__, 835))).readPyproject,
    'setup-cfg': async () => (await __webpack_require__.e(/* import() */ 909).then(__webpack_require__.bind(__webpack_require__, 1909))).readSetupCfg,
    maven: async () => (await Promise.all(/* import() */[__webpack_require__.e(334), __webpack_require__.e(736)]).then(__webpack_require__.bind(__webpack_require__, 9736))).readMaven,
    msbuild: async () => (await Promise.all(/* import() */[__webpack_require__.e(334), __webpack_require__.e(997)]).then(__webpack_require__.bind(__webpack_require__, 7997))).readMsbuild,
    properties: async () => (await __webpack_require__.e(/* import() */ 914).then(__webpack_require__.bind(__webpack_require__, 4914))).readProperties,
    plain: async () => (await __webpack_require__.e(/* import() */ 620).then(__webpack_require__.bind(__webpack_require__, 5239))).readPlain,
    gradle: async () => (await __webpack_require__.e(/* import() */ 682).then(__webpack_require__.bind(__webpack_require__, 4682))).readGradle,
    elixir: async () => (await __webpack_require__.e(/* import() */ 343).then(__webpack_require__.bind(__webpack_require__, 3343))).readElixir,
    python: async () => (await __webpack_require__.e(/* import() */ 999).then(__webpack_require__.bind(__webpack_require__, 2999))).readPython,
    ruby: async () => (await __webpack_require__.e(/* import() */ 740).then(__webpack_require__.bind(__webpack_require__, 740))).readRuby,
};
async function keyReader(format) {
    switch (format) {
        case 'json':
            return (await Promise.all(/* import() */[__webpack_require__.e(547), __webpack_require__.e(977)]).then(__webpack_require__.bind(__webpack_require__, 4977))).readJsonKey;
        case 'yaml':
            return (await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(530)]).then(__webpack_require__.bind(__webpack_require__, 530))).readYamlKey;
        case 'toml':
        case 'cargo':
        case 'pyproject':
            return (await Promise.all(/* import() */[__webpack_require__.e(292), __webpack_require__.e(43)]).then(__webpack_require__.bind(__webpack_require__, 2043))).readTomlKey;
        case 'xml':
            return (await Promise.all(/* import() */[__webpack_require__.e(334), __webpack_require__.e(178)]).then(__webpack_require__.bind(__webpack_require__, 7178))).readXmlKey;
        case 'maven':
            return (await Promise.all(/* import() */[__webpack_require__.e(334), __webpack_require__.e(736)]).then(__webpack_require__.bind(__webpack_require__, 9736))).readMavenKey;
        case 'msbuild':
            return (await Promise.all(/* import() */[__webpack_require__.e(334), __webpack_require__.e(997)]).then(__webpack_require__.bind(__webpack_require__, 7997))).readMsbuildKey;
        case 'ini':
        case 'setup-cfg':
            return (await __webpack_require__.e(/* import() */ 257).then(__webpack_require__.bind(__webpack_require__, 2257))).readIniKey;
        default:
            return (await __webpack_require__.e(/* import() */ 914).then(__webpack_require__.bind(__webpack_require__, 4914))).readPropertiesKey;
    }
}
async function readByFormat(source, key, files) {
    const format = (0,formats/* formatOf */.be)(source.path);
    if (key === undefined) {
        if (!(0,formats/* isKnown */.qE)(format))
            return (await __webpack_require__.e(/* import() */ 620).then(__webpack_require__.bind(__webpack_require__, 5239))).readUnknown(source);
        const load = format && READERS[format];
        if (load)
            return (await load())(source, files);
    }
    return (await keyReader(format))(source, key ?? 'version', files);
}
async function readSource(source, { key, pattern }, files) {
    if (!pattern)
        return readByFormat(source, key, files);
    const { matchPattern } = await __webpack_require__.e(/* import() */ 88).then(__webpack_require__.bind(__webpack_require__, 1088));
    if (pattern.use === 'rescue') {
        return readByFormat(source, key, files).catch((error) => {
            const isSound = error instanceof manifest_error/* ManifestError */.Sh && (error.kind === 'no-version' || error.kind === 'computed');
            const rescued = isSound && matchPattern(source, pattern.regex);
            if (!rescued)
                throw error;
            return rescued;
        });
    }
    const matched = matchPattern(source, pattern.regex);
    if (matched)
        return matched;
    if (pattern.use === 'first')
        return readByFormat(source, key, files);
    const predicate = `has no match for the "version-pattern" ${(0,quote/* quote */.hD)(pattern.regex.source)}`;
    throw source.refuse('no-version', predicate, `${manifest_source/* USE_PATTERN */.tM} as this file writes it.`);
}
async function readVersionFile(file, read) {
    const files = new Files(read);
    const source = await files.open(file.path);
    if (!source) {
        throw new manifest_error/* ManifestError */.Sh(file.discovered ? 'no-version' : 'missing', `There is no file ${(0,quote/* quote */.hD)(file.path)}.`, 'Set "version-file" to the path of the file from "working-directory", and see that this commit has it.', { file: file.path });
    }
    const found = await readSource(source, file, files);
    if (found.text === '') {
        throw found.source.refuse('no-version', 'has an empty version', 'Write the version there.', found.offset);
    }
    return { text: found.text, file: found.source.path, line: found.source.lineAt(found.offset) };
}

// EXTERNAL MODULE: ./.build/src/manifest/version-file.js
var version_file = __webpack_require__(1209);
// EXTERNAL MODULE: ./.build/src/repository/repository.js
var repository_repository = __webpack_require__(3419);
// EXTERNAL MODULE: ./.build/src/rules/finding.js
var finding = __webpack_require__(9651);
;// CONCATENATED MODULE: ./.build/src/project/version-files.js





async function readFileVersion(request, files) {
    return { ...(await readVersionFile(request, (path) => files.read(path))), request };
}
async function isCheckoutWithout(head, { repository, run }) {
    const checkedOut = await (0,repository_repository/* ifReadable */.G5)(repository.head());
    if (checkedOut === undefined || checkedOut === head || checkedOut === run.pull?.merge)
        return false;
    return (await (0,repository_repository/* ifReadable */.G5)(repository.isAncestor(head, checkedOut))) === false;
}
async function isOnDisk({ repository: { workspace, disk }, namedFiles: [first] }) {
    if (first)
        return (await disk.read(first.path)) !== undefined;
    return (0,version_file/* knownManifests */.IS)(await disk.list(workspace.directory), workspace.directory, '').length > 0;
}
async function commitOfNamedTag(tag, { repository, settings }) {
    if (settings.previousVersion !== '')
        return (0,repository_repository/* ifReadable */.G5)(repository.resolve(`refs/tags/${tag}`));
    return repository.resolve(`refs/tags/${tag}`);
}
async function commitToRead(context, tag) {
    const { run, repository } = context;
    const { pull } = run;
    if (tag !== '' && tag !== run.tag?.name)
        return commitOfNamedTag(tag, context);
    if (run.ignoresCheckout)
        return pull?.head ?? run.commit;
    if (repository.workspace.hasClone)
        return pull && (await isCheckoutWithout(pull.head, context)) ? pull.head : undefined;
    return run.commit === undefined || !repository.hasApi || (await isOnDisk(context)) ? undefined : run.commit;
}
async function discover({ settings, run, repository }, files) {
    const { directory, hasClone } = repository.workspace;
    const versions = [];
    const without = [];
    for (const request of (0,version_file/* knownManifests */.IS)(await files.list(directory), directory, settings.versionPattern)) {
        try {
            versions.push(await readFileVersion(request, files));
        }
        catch (error) {
            if (!(error instanceof manifest_error/* ManifestError */.Sh && (error.kind === 'no-version' || error.kind === 'computed')))
                throw error;
            without.push(error);
        }
    }
    const instead = versions[0]?.file;
    if (instead === undefined) {
        const needsCheckout = run.workspace !== undefined && !hasClone && !repository.hasApi;
        throw new finding/* Halted */.xV({ id: 'error', why: 'no-manifest', directory, without, isPull: Boolean(run.pull), needsCheckout });
    }
    const error = without.find(({ kind }) => kind === 'computed');
    return { versions, findings: error ? [{ id: 'unread-file', why: 'computed', error, instead }] : [] };
}
async function readVersionFiles(context, tag) {
    const { repository, namedFiles } = context;
    const commit = await commitToRead(context, tag);
    const files = commit === undefined ? repository.disk : repository.filesAt(commit);
    const { versions, findings } = namedFiles.length === 0 ? await discover(context, files) : { versions: [], findings: [] };
    for (const request of namedFiles)
        versions.push(await readFileVersion(request, files));
    return { files: { versions: versions, commit }, findings };
}


/***/ })

};
;