"use strict";
exports.id = 33;
exports.ids = [33];
exports.modules = {

/***/ 5033:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   allowGoMajors: () => (/* binding */ allowGoMajors),
/* harmony export */   holdAgainstGoModule: () => (/* binding */ holdAgainstGoModule)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _manifest_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6379);
/* harmony import */ var _manifest_go_module_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1296);
/* harmony import */ var _proposals_proposal_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5109);
/* harmony import */ var _repository_repository_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1822);
/* harmony import */ var _rules_finding_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9226);
/* harmony import */ var _rules_verdict_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2195);







const GO_TAG = /^(.*\/)?([vV]?)(\d[^/]*)$/;
function fits({ module }, { major }) {
    if (module.startsWith('gopkg.in/'))
        return module.replace(/-unstable$/, '').endsWith(`.v${major}`);
    return (/\/v(\d+)$/.exec(module)?.[1] ?? '') === (major < 2 ? '' : String(major));
}
function moduleIn(folder, files) {
    return (0,_manifest_go_module_js__WEBPACK_IMPORTED_MODULE_2__/* .readGoModule */ .z)(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(folder, 'go.mod'), (path) => files.read(path));
}
async function inMajorFolder(folder, version, files) {
    const module = await moduleIn(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(folder, `v${version.major}`), files);
    return module && fits(module, version) ? module : undefined;
}
async function misfitIn(folder, version, files) {
    const module = await moduleIn(folder, files);
    return !module || fits(module, version) || (await inMajorFolder(folder, version, files)) ? undefined : module;
}
async function refusalOf(tag, before, folder, version, files) {
    const module = await moduleIn(folder, files);
    if (!module)
        return undefined;
    const misfit = await misfitIn(folder, version, files);
    if (misfit)
        return { id: 'mismatch', why: 'go-module', ...misfit, version };
    const [, start = '', v, rest = ''] = GO_TAG.exec(tag) ?? [];
    const suffix = `/v${version.major}`;
    const hasMajor = version.major >= 2 && `/${start}`.endsWith(`${suffix}/`) && !module.module.endsWith(suffix + suffix);
    if (hasMajor || (v !== undefined && v !== 'v' && GO_TAG.exec(before)?.[2] === 'v'))
        return {
            id: 'mismatch',
            why: 'go-tag',
            tag,
            wanted: `${hasMajor ? start.slice(0, -suffix.length) : start}v${rest}`,
            hasMajor,
        };
    const twin = version.major >= 2 && fits(module, version) && (await inMajorFolder(folder, version, files));
    return twin ? { id: 'mismatch', why: 'go-twins', ...module, other: twin.file } : undefined;
}
async function holdAgainstGoModule(candidate, previous, { file, isFound }, findTree) {
    const { version } = candidate;
    const [tag, before] = [(0,_proposals_proposal_js__WEBPACK_IMPORTED_MODULE_3__/* .tagOf */ .cO)(candidate, previous), previous?.tag ?? ''];
    const [isGoTag, folder = '', v] = GO_TAG.exec(tag) ?? [];
    if (file === undefined && !isFound) {
        const find = async () => misfitIn(folder, version, (await findTree()).files);
        const module = v === 'v' && (await (0,_repository_repository_js__WEBPACK_IMPORTED_MODULE_4__/* .ifReadable */ .G5)((0,_manifest_error_js__WEBPACK_IMPORTED_MODULE_1__/* .unlessBroken */ .W5)(find())));
        return { findings: module ? [{ id: 'go-module', ...module, version }] : [] };
    }
    if (file === undefined && !(isGoTag && (v === 'v' || GO_TAG.exec(before)?.[2] === 'v')))
        return { findings: [] };
    const { files } = await findTree();
    if (file !== undefined && !(await files.read(file)))
        throw new _rules_finding_js__WEBPACK_IMPORTED_MODULE_5__/* .Halted */ .x({ id: 'error', why: 'no-go-module', file });
    const refusal = await refusalOf(tag, before, file === undefined ? folder : node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(file), version, files);
    return { findings: refusal ? [refusal] : [] };
}
async function haveOwnModules(folder, versions, files) {
    const top = await moduleIn(folder, files);
    const paths = new Set();
    for (const version of top ? versions : [])
        paths.add((top && fits(top, version) ? top : await inMajorFolder(folder, version, files))?.file);
    return paths.size === versions.length && !paths.has(undefined);
}
async function allowGoMajors(candidate, verdict, facts, findTree) {
    const { version } = candidate;
    const [{ above }, policy] = [verdict.survey, facts.policy];
    const isForHistory = verdict.refusals.some((each) => 'obstacle' in each && !['lowest', 'other-major', 'denied'].includes(each.obstacle.kind));
    if (!isForHistory || !above || above.version.major <= version.major || above.version.major < 2)
        return verdict;
    const [, folder = '', v] = GO_TAG.exec((0,_proposals_proposal_js__WEBPACK_IMPORTED_MODULE_3__/* .tagOf */ .cO)(candidate, verdict.previous)) ?? [];
    const ask = async () => haveOwnModules(folder, [version, above.version], (await findTree()).files);
    const isApart = v === 'v' && (await (0,_repository_repository_js__WEBPACK_IMPORTED_MODULE_4__/* .ifReadable */ .G5)((0,_manifest_error_js__WEBPACK_IMPORTED_MODULE_1__/* .unlessBroken */ .W5)(ask())));
    return isApart ? (0,_rules_verdict_js__WEBPACK_IMPORTED_MODULE_6__/* .judge */ .S4)(version, { ...facts, policy: { ...policy, backports: 'allow' } }) : verdict;
}


/***/ }),

/***/ 4677:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  s: () => (/* binding */ Files)
});

// EXTERNAL MODULE: ./.build/src/memory/memory.js
var memory = __webpack_require__(2840);
// EXTERNAL MODULE: ./.build/src/text/quote.js
var quote = __webpack_require__(983);
;// CONCATENATED MODULE: ./.build/src/manifest/decode.js
const SAMPLE_BYTES = 1024;
function utf16Order(bytes) {
    if (bytes[0] === 0xff && bytes[1] === 0xfe)
        return 'little';
    if (bytes[0] === 0xfe && bytes[1] === 0xff)
        return 'big';
    const sample = bytes.subarray(0, SAMPLE_BYTES);
    let lead = 0;
    for (let at = sample.indexOf(0); at >= 0; at = sample.indexOf(0, at + 1))
        lead += at % 2 === 1 ? 1 : -1;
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

// EXTERNAL MODULE: ./.build/src/manifest/error.js
var error = __webpack_require__(6379);
// EXTERNAL MODULE: ./.build/src/manifest/paths.js
var manifest_paths = __webpack_require__(7593);
// EXTERNAL MODULE: ./.build/src/manifest/source.js
var manifest_source = __webpack_require__(716);
;// CONCATENATED MODULE: ./.build/src/manifest/files.js






const MOST_READS = 50;
function toSource(path, bytes) {
    if (bytes.length > error/* LARGEST_FILE */.K7)
        throw (0,error/* tooLarge */.g$)(path);
    const text = decode(bytes);
    if (text === undefined) {
        throw new error/* ManifestError */.Sh('malformed', `${(0,quote/* quote */.hD)(path)} is not a text file.`, 'Save it as UTF-8.', { file: path });
    }
    const source = new manifest_source/* Source */.kL(path, text);
    const conflict = text.search(/^<{7} /m);
    if (conflict >= 0 && text.includes('\n>>>>>>> ', conflict)) {
        throw source.refuse('malformed', 'has an unresolved merge conflict', 'Resolve the conflict.', conflict);
    }
    return source;
}
const sourcesOf = (0,memory/* derived */.un)(() => new Map());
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
        const message = `${(0,quote/* quote */.hD)(file)} leads to more than ${MOST_READS} files, the limit for one version.`;
        throw new error/* ManifestError */.Sh('limit', message, manifest_source/* LOOK_ELSEWHERE */.Tf, { file });
    }
    async list(directory, folder) {
        const path = (0,manifest_paths/* pathFrom */.Iw)(directory, folder)?.replace(/^\.$|\/$/, '');
        if (!this.listFolder || path === undefined)
            return undefined;
        if (!this.listed.has(path)) {
            this.requireRoom(path);
            this.listed.set(path, (await this.listFolder(path)).toSorted());
        }
        return this.listed.get(path);
    }
    async openIfText(path) {
        return this.open(path, (bytes) => bytes.length <= error/* LARGEST_FILE */.K7 && decode(bytes) !== undefined);
    }
    async open(path, isWanted = () => true) {
        if (path.length > manifest_paths/* LONGEST_PATH */.fN || path.includes('\0'))
            return undefined;
        if (!this.opened.has(path)) {
            this.requireRoom(path);
            const bytes = await this.read(path);
            this.opened.set(path, bytes && isWanted(bytes) ? (0,memory/* remember */.kY)(sourcesOf(bytes), path, () => toSource(path, bytes)) : undefined);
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
            throw (0,error/* outside */.qY)(text);
        const target = await this.open(path);
        if (target)
            return target;
        const cure = 'Commit that file, or correct the path.';
        throw source.refuse('missing', `takes its version from ${(0,quote/* quote */.hD)(path)}, which does not exist`, cure, offset);
    }
}


/***/ }),

/***/ 1296:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ readGoModule)
/* harmony export */ });
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4677);

const DIRECTIVE = /^module(?=[\s("`]|$)\s*/;
const OPENS_BLOCK = /\($/;
async function readGoModule(path, read) {
    const source = await new _files_js__WEBPACK_IMPORTED_MODULE_0__/* .Files */ .s(read).open(path);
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


/***/ })

};
;