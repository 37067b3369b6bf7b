export const id = 288;
export const ids = [288];
export const modules = {

/***/ 8288:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readVersionFile: () => (/* binding */ readVersionFile)
});

// EXTERNAL MODULE: ./.build/src/text/quote.js
var quote = __webpack_require__(983);
// EXTERNAL MODULE: ./.build/src/manifest/error.js
var manifest_error = __webpack_require__(6379);
;// CONCATENATED MODULE: ./.build/src/manifest/decode.js
// Bytes to text, however an editor or a shell saved them.
/** How far to look for the zero bytes that give away UTF-16 with no byte-order mark. */
const SAMPLE_BYTES = 1024;
function utf16Order(bytes) {
    if (bytes[0] === 0xff && bytes[1] === 0xfe)
        return 'little';
    if (bytes[0] === 0xfe && bytes[1] === 0xff)
        return 'big';
    // An ASCII character has a zero for its high byte, and no other encoding of text has zeros at all.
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
/**
 * Which code page it is hardly matters: versions and syntax are ASCII, on which they all agree. The exception is
 * Shift JIS, where the second byte of a character may look like a backslash, and so like the start of an escape.
 */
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
/** The text, with no byte-order mark and with `\n` for every line end; `undefined` when the bytes are no text. */
function decode(bytes) {
    const text = characters(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength));
    return text.includes('\0') ? undefined : text.replace(/^\ufeff+/, '').replace(/\r\n?/g, '\n');
}

// EXTERNAL MODULE: ./.build/src/manifest/paths.js
var manifest_paths = __webpack_require__(7593);
// EXTERNAL MODULE: ./.build/src/manifest/source.js
var manifest_source = __webpack_require__(716);
;// CONCATENATED MODULE: ./.build/src/manifest/files.js
// The files that one version is read from: the version file, and those it refers to. Each is fetched once.





/** Each read may be a request to GitHub. */
const MOST_READS = 50;
const LONGEST_PATH = 4096;
function toSource(path, bytes) {
    if (bytes.length > manifest_error/* LARGEST_FILE */.K7)
        throw (0,manifest_error/* tooLarge */.g$)(path);
    const text = decode(bytes);
    if (text === undefined) {
        throw new manifest_error/* ManifestError */.Sh('malformed', `${(0,quote/* quote */.hD)(path)} is not a text file.`, 'Save it as UTF-8.', { file: path });
    }
    const source = new manifest_source/* Source */.kL(path, text);
    // Most formats would take one side of a conflict for the whole truth.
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
    /** The file at a path from the root, if there is one. */
    async open(path) {
        if (path.length > LONGEST_PATH || path.includes('\0'))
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
    /** The first of `paths`, relative to `directory`, that is inside the repository and exists. */
    async openFirst(directory, paths) {
        for (const relative of paths) {
            const path = (0,manifest_paths/* pathFrom */.I)(directory, relative);
            const source = path === undefined ? undefined : await this.open(path);
            if (source)
                return source;
        }
        return undefined;
    }
    /** The file that a manifest names as the home of its version. It must exist. */
    async follow({ text, source, offset }) {
        const path = (0,manifest_paths/* pathFrom */.I)(source.directory, text);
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
var formats = __webpack_require__(2737);
;// CONCATENATED MODULE: ./.build/src/manifest/read.js
// A version file in, its version and line out. A reader, and with it its parser, is loaded when its format is met.





/** Readers that know where their format keeps the version. Other formats keep it under the key `version`. */
const READERS = {
    cargo: async () => (await Promise.all(/* import() */[__webpack_require__.e(292), __webpack_require__.e(102)]).then(__webpack_require__.bind(__webpack_require__, 102))).readCargo,
    pyproject: async () => (await Promise.all(/* import() */[__webpack_require__.e(292), __webpack_require__.e(18)]).then(__webpack_require__.bind(__webpack_require__, 7018))).readPyproject,
    'setup-cfg': async () => (await __webpack_require__.e(/* import() */ 616).then(__webpack_require__.bind(__webpack_require__, 4616))).readSetupCfg,
    maven: async () => (await Promise.all(/* import() */[__webpack_require__.e(334), __webpack_require__.e(937)]).then(__webpack_require__.bind(__webpack_require__, 1937))).readMaven,
    msbuild: async () => (await Promise.all(/* import() */[__webpack_require__.e(334), __webpack_require__.e(969)]).then(__webpack_require__.bind(__webpack_require__, 6969))).readMsbuild,
    properties: async () => (await __webpack_require__.e(/* import() */ 233).then(__webpack_require__.bind(__webpack_require__, 9233))).readProperties,
    plain: async () => (await __webpack_require__.e(/* import() */ 106).then(__webpack_require__.bind(__webpack_require__, 4106))).readPlain,
    gradle: async () => (await __webpack_require__.e(/* import() */ 534).then(__webpack_require__.bind(__webpack_require__, 1534))).readGradle,
    elixir: async () => (await __webpack_require__.e(/* import() */ 864).then(__webpack_require__.bind(__webpack_require__, 9864))).readElixir,
    python: async () => (await __webpack_require__.e(/* import() */ 915).then(__webpack_require__.bind(__webpack_require__, 4915))).readPython,
    ruby: async () => (await __webpack_require__.e(/* import() */ 575).then(__webpack_require__.bind(__webpack_require__, 6575))).readRuby,
};
async function keyReader(format) {
    switch (format) {
        case 'json':
            return (await Promise.all(/* import() */[__webpack_require__.e(547), __webpack_require__.e(934)]).then(__webpack_require__.bind(__webpack_require__, 5934))).readJsonKey;
        case 'yaml':
            return (await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(147)]).then(__webpack_require__.bind(__webpack_require__, 7147))).readYamlKey;
        case 'toml':
        case 'cargo':
        case 'pyproject':
            return (await Promise.all(/* import() */[__webpack_require__.e(292), __webpack_require__.e(552)]).then(__webpack_require__.bind(__webpack_require__, 9552))).readTomlKey;
        case 'xml':
            return (await Promise.all(/* import() */[__webpack_require__.e(334), __webpack_require__.e(647)]).then(__webpack_require__.bind(__webpack_require__, 3647))).readXmlKey;
        case 'maven':
            return (await Promise.all(/* import() */[__webpack_require__.e(334), __webpack_require__.e(937)]).then(__webpack_require__.bind(__webpack_require__, 1937))).readMavenKey;
        case 'msbuild':
            return (await Promise.all(/* import() */[__webpack_require__.e(334), __webpack_require__.e(969)]).then(__webpack_require__.bind(__webpack_require__, 6969))).readMsbuildKey;
        case 'ini':
        case 'setup-cfg':
            return (await __webpack_require__.e(/* import() */ 460).then(__webpack_require__.bind(__webpack_require__, 9460))).readIniKey;
        default:
            return (await __webpack_require__.e(/* import() */ 233).then(__webpack_require__.bind(__webpack_require__, 9233))).readPropertiesKey;
    }
}
async function readByFormat(source, key, files) {
    const format = (0,formats/* formatOf */.be)(source.path);
    if (key === undefined) {
        if (!(0,formats/* isKnown */.qE)(format))
            return (await __webpack_require__.e(/* import() */ 106).then(__webpack_require__.bind(__webpack_require__, 4106))).readUnknown(source);
        const load = format && READERS[format];
        if (load)
            return (await load())(source, files);
    }
    return (await keyReader(format))(source, key ?? 'version', files);
}
async function readSource(source, { key, pattern }, files) {
    if (!pattern)
        return readByFormat(source, key, files);
    const { matchPattern } = await __webpack_require__.e(/* import() */ 223).then(__webpack_require__.bind(__webpack_require__, 1223));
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
/** Throws a ManifestError when the file gives no version. What `read` throws passes through. */
async function readVersionFile(file, read) {
    const files = new Files(read);
    const source = await files.open(file.path);
    if (!source) {
        throw new manifest_error/* ManifestError */.Sh(file.discovered ? 'no-version' : 'missing', `There is no file ${(0,quote/* quote */.hD)(file.path)}.`, 'Set "version-file" to the path of the file from "working-directory", and see that the file is committed.', { file: file.path });
    }
    const found = await readSource(source, file, files);
    if (found.text === '') {
        throw found.source.refuse('no-version', 'has an empty version', 'Write the version there.', found.offset);
    }
    return { text: found.text, file: found.source.path, line: found.source.lineAt(found.offset) };
}


/***/ }),

/***/ 716:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Tf: () => (/* binding */ LOOK_ELSEWHERE),
/* harmony export */   kL: () => (/* binding */ Source),
/* harmony export */   l$: () => (/* binding */ MOST_KEPT),
/* harmony export */   pC: () => (/* binding */ LARGEST_PARSED_WHOLE),
/* harmony export */   qw: () => (/* binding */ DEEPEST_NESTING),
/* harmony export */   tM: () => (/* binding */ USE_PATTERN)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _text_quote_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(983);
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6379);
// One decoded file: positions in it, and the refusals that every reader shares.



const DEEPEST_NESTING = 200;
/** How many values or definitions of one file a reader keeps in memory. */
const MOST_KEPT = 100_000;
/** A parser's tree takes a hundred times the size of its text. Past this, it is given only the parts that matter. */
const LARGEST_PARSED_WHOLE = 2 ** 20;
const USE_PATTERN = 'Set "version-pattern" to a regular expression with one group around the version';
const LOOK_ELSEWHERE = `${USE_PATTERN}, set "version-file" to the path or path#key that spells it out, or pass "version".`;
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
    /** `predicate` goes on from the file's name to the end of a sentence. */
    refuse(kind, predicate, cure, offset) {
        const line = offset === undefined ? undefined : this.lineAt(offset);
        return new _error_js__WEBPACK_IMPORTED_MODULE_2__/* .ManifestError */ .Sh(kind, `${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(this.path)} ${predicate}.`, cure, { file: this.path, line });
    }
    malformed(format, reason, offset) {
        const [line = ''] = this.text.slice(this.text.lastIndexOf('\n', offset - 1) + 1).split('\n', 1);
        // It comes with text pasted from a web page, and nobody can see it.
        const hint = line.includes('\u00a0') ? ', which holds a no-break space' : '';
        const cure = `Correct the file at line ${this.lineAt(offset)}${hint}.`;
        return this.refuse('malformed', `is not valid ${format}: ${reason}`, cure, offset);
    }
    /** `expected` names what was looked for. */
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


/***/ })

};
