"use strict";
exports.id = 767;
exports.ids = [767];
exports.modules = {

/***/ 3390:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y_: () => (/* binding */ noEntry),
/* harmony export */   eV: () => (/* binding */ routesOf),
/* harmony export */   pA: () => (/* binding */ parsedOnce)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _text_quote_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(983);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7593);



function routesOf({ directory }, { owner = directory, isNamed }) {
    const route = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.relative(`/${directory}`, `/${owner}`);
    if (!isNamed)
        return [route || '.'];
    return (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .pathsUpwards */ .lk)(route.startsWith('..') ? '' : route, '.').map((path) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path));
}
function noEntry(source, name) {
    const cure = 'Bring it up to date, or name the manifest of its package beside it in "version-file".';
    return source.refuse('no-version', `holds no version: it has none for the package ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(name)}`, cure);
}
function parsedOnce(parse) {
    let last;
    return (source) => {
        if (last?.source.path !== source.path || last.source.text !== source.text)
            last = { source, parsed: parse(source) };
        return last.parsed;
    };
}


/***/ }),

/***/ 6421:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ KeyPath)
/* harmony export */ });
/* harmony import */ var _text_quote_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(983);

const STEP = /\["([^"]*)"\]|\[(\d+)\]|\.(?:"([^"]*)"|'([^']*)'|((?:[^.[]|\[(?!\d+\]|"[^"]*"\]))*))/g;
class KeyPath {
    constructor(text) {
        this.text = text;
        this.steps = [...(text.startsWith('[') ? text : `.${text}`).matchAll(STEP)].map((match) => match.slice(1).join(''));
        this.joined = `.${this.steps.join('.')}.`;
    }
    mayUse(name) {
        return name.length < this.joined.length && this.joined.includes(`.${name}.`);
    }
    get hasIndex() {
        return this.steps.some((step) => /^\d+$/.test(step));
    }
    find(node, childOf, from = 0) {
        if (from === this.steps.length)
            return node;
        for (let to = from + 1; to <= this.steps.length; to++) {
            const child = childOf(node, this.steps.slice(from, to).join('.'));
            const found = child === undefined ? undefined : this.find(child, childOf, to);
            if (found !== undefined)
                return found;
        }
        return undefined;
    }
    missingFrom(source) {
        const cure = `Add it, or set "version-file" to the file and key that hold the version, as in path#dotted.key.`;
        return source.refuse('no-version', `holds no version: it has no key ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(this.text)}`, cure);
    }
    notText(source, offset) {
        const cure = 'Write the version there as text, or name the key that holds it in "version-file": path#dotted.key.';
        return source.refuse('no-version', `holds no version: ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(this.text)} is neither text nor a number`, cure, offset);
    }
}


/***/ }),

/***/ 6520:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ Outline)
/* harmony export */ });
/* harmony import */ var _source_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(716);

class Outline {
    constructor(source, wanted) {
        this.root = { offset: 0, children: new Map() };
        this.size = 0;
        this.source = source;
        this.wanted = wanted;
    }
    add(parent, name, depth, offset) {
        if (!parent || !this.wanted(name, depth))
            return undefined;
        if (++this.size > _source_js__WEBPACK_IMPORTED_MODULE_0__/* .MOST_KEPT */ .l$)
            throw this.source.tooCrowded();
        const entry = { offset, children: new Map() };
        parent.children.set(name, entry);
        return entry;
    }
    entry(path) {
        return path.split('.').reduce((entry, name) => entry?.children.get(name), this.root);
    }
    text(path) {
        const entry = this.entry(path);
        return entry?.text === undefined ? undefined : this.source.locate(entry.text, entry.offset);
    }
    isOff(path) {
        const entry = this.entry(path);
        return entry !== undefined && entry.text === undefined && !entry.isTrue && entry.children.size === 0;
    }
    texts(path) {
        const entry = this.entry(path);
        return [...(entry ? [entry, ...entry.children.values()] : [])].flatMap(({ text, offset }) => text === undefined ? [] : [this.source.locate(text, offset)]);
    }
    versionAt(key) {
        const entry = key.find(this.root, (parent, name) => parent.children.get(name));
        if (!entry)
            throw key.missingFrom(this.source);
        if (entry.text === undefined)
            throw key.notText(this.source, entry.offset);
        return this.source.locate(entry.text, entry.offset);
    }
}


/***/ }),

/***/ 9552:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ readTomlKey),
/* harmony export */   z: () => (/* binding */ outlineToml)
/* harmony export */ });
/* harmony import */ var smol_toml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3292);
/* harmony import */ var _text_quote_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(983);
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6379);
/* harmony import */ var _source_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(716);
/* harmony import */ var _key_path_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6421);
/* harmony import */ var _outline_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6520);






const BLANK = /[ \t\n]*/y;
const COMMENT = /#[^\n]*/y;
const BARE_KEY = /[\w-]+/y;
const BARE_VALUE = /[\w+:.-]+(?: \d[\w+:.-]*)?/y;
function parseOrRefuse(source, text, start) {
    try {
        return (0,smol_toml__WEBPACK_IMPORTED_MODULE_0__/* .parse */ .qg)(text, { integersAsBigInt: 'asNeeded' });
    }
    catch (error) {
        if (!(error instanceof smol_toml__WEBPACK_IMPORTED_MODULE_0__/* .TomlError */ .zx))
            throw error;
        let offset = start;
        for (let line = 1; line < error.line; line++)
            offset = source.text.indexOf('\n', offset) + 1;
        const reason = /: (.*)/.exec(error.message)?.[1] ?? '';
        throw source.malformed('TOML', (0,_text_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(reason), offset);
    }
}
class TomlWalk {
    constructor(outline) {
        this.at = 0;
        this.outline = outline;
        this.source = outline.source;
    }
    document() {
        const top = { entry: this.outline.root, depth: 0 };
        let table = top;
        while (this.skipBlank() < this.source.text.length) {
            if (this.take('[['))
                table = this.item(this.key(top, ']]'));
            else if (this.take('['))
                table = this.key(top, ']');
            else
                this.value(this.key(table, '='));
            this.open(table);
        }
    }
    skip(pattern) {
        pattern.lastIndex = this.at;
        if (!pattern.test(this.source.text))
            return false;
        this.at = pattern.lastIndex;
        return true;
    }
    skipBlank() {
        do
            this.skip(BLANK);
        while (this.skip(COMMENT));
        return this.at;
    }
    take(symbol) {
        if (!this.source.text.startsWith(symbol, this.skipBlank()))
            return false;
        this.at += symbol.length;
        return true;
    }
    refuse(reason) {
        return this.source.malformed('TOML', reason, this.at);
    }
    open(slot) {
        if (slot.depth >= _source_js__WEBPACK_IMPORTED_MODULE_3__/* .DEEPEST_NESTING */ .qw)
            throw this.source.tooDeep(this.at);
        return slot;
    }
    child(parent, name) {
        const depth = this.open(parent).depth + 1;
        return { entry: parent.entry?.children.get(name) ?? this.outline.add(parent.entry, name, depth, this.at), depth };
    }
    item(list) {
        const index = list.entry?.tables ?? 0;
        if (list.entry)
            list.entry.tables = index + 1;
        return this.child(list, String(index));
    }
    key(table, end) {
        for (let slot = table;;) {
            const start = this.skipBlank();
            const isQuoted = this.skipString();
            if (!isQuoted && !this.skip(BARE_KEY))
                throw this.refuse('a key is expected');
            const name = isQuoted && slot.entry ? this.decodeString(start) : this.source.text.slice(start, this.at);
            slot = this.child(slot, name);
            if (this.take(end))
                return slot;
            if (!this.take('.'))
                throw this.refuse(`"${end}" is expected`);
            if (slot.entry?.tables)
                slot = this.child(slot, String(slot.entry.tables - 1));
        }
    }
    value(slot) {
        const start = this.skipBlank();
        const { entry } = slot;
        if (entry?.text !== undefined)
            throw this.refuse('a key is defined twice');
        if (this.take('[')) {
            this.items(slot, ']', (index) => this.child(slot, String(index)));
        }
        else if (this.take('{')) {
            this.items(slot, '}', () => this.key(slot, '='));
        }
        else if (this.skipString()) {
            if (entry)
                entry.text = this.decodeString(start);
        }
        else if (this.skip(BARE_VALUE)) {
            const written = this.source.text.slice(start, this.at);
            if (entry && written === 'true')
                entry.isTrue = true;
            else if (entry && written !== 'false')
                entry.text = written;
        }
        else {
            throw this.refuse('a value is expected');
        }
    }
    items(container, end, slotOf) {
        this.open(container);
        for (let index = 0; !this.take(end); index++) {
            this.value(slotOf(index));
            if (this.take(end))
                return;
            if (!this.take(','))
                throw this.refuse(`"," or "${end}" is expected`);
        }
    }
    skipString() {
        const { text } = this.source;
        const mark = text.charAt(this.at);
        if (mark !== '"' && mark !== "'")
            return false;
        const close = text.startsWith(mark.repeat(3), this.at) ? mark.repeat(3) : mark;
        let at = this.at + close.length;
        while (!text.startsWith(close, at)) {
            if (at >= text.length || (close === mark && text[at] === '\n'))
                throw this.refuse('a string is not closed');
            at += mark === '"' && text[at] === '\\' ? 2 : 1;
        }
        this.at = at + close.length;
        while (close !== mark && text[this.at] === mark)
            this.at++;
        return true;
    }
    decodeString(start) {
        const written = this.source.text.slice(start, this.at);
        if (/^(?:"[^"\\]*"|'[^']*')$/.test(written))
            return written.slice(1, -1);
        return String(parseOrRefuse(this.source, `value = ${written}`, start).value);
    }
}
function outlineToml(source, wanted) {
    const outline = new _outline_js__WEBPACK_IMPORTED_MODULE_5__/* .Outline */ .R(source, wanted);
    const judge = () => source.text.length > _source_js__WEBPACK_IMPORTED_MODULE_3__/* .LARGEST_PARSED_WHOLE */ .pC || parseOrRefuse(source, source.text, 0);
    try {
        new TomlWalk(outline).document();
    }
    catch (error) {
        if (error instanceof _error_js__WEBPACK_IMPORTED_MODULE_2__/* .ManifestError */ .Sh && error.kind === 'malformed')
            judge();
        throw error;
    }
    judge();
    return outline;
}
function readTomlKey(source, key) {
    const path = new _key_path_js__WEBPACK_IMPORTED_MODULE_4__/* .KeyPath */ .p(key);
    return outlineToml(source, (name) => path.mayUse(name)).versionAt(path);
}


/***/ }),

/***/ 7767:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  cargoPaths: () => (/* reexport */ cargoPaths),
  identifyCargo: () => (/* reexport */ identifyCargo),
  outlineToml: () => (/* reexport */ toml/* outlineToml */.z),
  readCargo: () => (/* reexport */ readCargo),
  readCargoLock: () => (/* reexport */ readCargoLock),
  readTomlKey: () => (/* reexport */ toml/* readTomlKey */.w),
  readUvLock: () => (/* reexport */ readUvLock)
});

// EXTERNAL MODULE: ./.build/src/manifest/data/toml.js
var toml = __webpack_require__(9552);
// EXTERNAL MODULE: ./.build/src/manifest/paths.js
var paths = __webpack_require__(7593);
;// CONCATENATED MODULE: ./.build/src/manifest/data/cargo.js


const SHARED_VERSION = 'workspace.package.version';
const KEPT = ['package', 'workspace', 'version', 'name', 'publish', '0'];
function outlineOf(source) {
    return (0,toml/* outlineToml */.z)(source, (name) => KEPT.includes(name));
}
async function workspaceOf(member, files) {
    if (member.entry('workspace'))
        return member;
    const folder = member.text('package.workspace');
    if (folder)
        return outlineOf(await files.follow({ ...folder, text: `${folder.text}/Cargo.toml` }));
    for (const path of (0,paths/* pathsUpwards */.lk)(member.source.directory, 'Cargo.toml').slice(1)) {
        const source = await files.open(path);
        const outline = source && outlineOf(source);
        if (outline?.entry('workspace'))
            return outline;
    }
    return undefined;
}
async function readCargo(source, files) {
    const manifest = outlineOf(source);
    const inherits = manifest.entry('package.version.workspace');
    if (!inherits?.isTrue) {
        const version = manifest.text('package.version') ?? manifest.text(SHARED_VERSION);
        if (!version)
            throw source.noVersion('"version" under [package] or [workspace.package]');
        return version;
    }
    const workspace = await workspaceOf(manifest, files);
    const version = workspace?.text(SHARED_VERSION);
    if (version)
        return version;
    throw source.refuse(workspace ? 'malformed' : 'missing', `inherits its version, but ${workspace ? 'its workspace sets none' : 'no Cargo.toml above it has a [workspace]'}`, 'Set "version" under [workspace.package] in the Cargo.toml at the root of the workspace.', inherits.offset);
}
async function identifyCargo(source, files) {
    const manifest = outlineOf(source);
    const isPrivate = manifest.entry('package.publish.workspace')?.isTrue
        ? (await workspaceOf(manifest, files))?.isOff('workspace.package.publish') === true
        : manifest.isOff('package.publish');
    return { name: manifest.text('package.name')?.text, isPrivate };
}
function cargoPaths(source) {
    const manifest = (0,toml/* outlineToml */.z)(source, (_, depth) => depth <= 5);
    const owners = [manifest.root, manifest.entry('workspace'), ...(manifest.entry('target')?.children.values() ?? [])];
    return owners
        .flatMap((owner) => [...(owner?.children ?? [])].filter(([name]) => /^(?:(?:dev|build)[-_])?dependencies$/.test(name)))
        .flatMap(([, table]) => [...table.children.values()])
        .flatMap((dependency) => dependency.children.get('path')?.text ?? []);
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./.build/src/manifest/data/entries.js
var entries = __webpack_require__(3390);
;// CONCATENATED MODULE: ./.build/src/manifest/data/toml-locks.js




const FOLDER_KEYS = ['editable', 'virtual', 'directory'];
const toml_locks_KEPT = [[], ['package'], undefined, ['name', 'version', 'source'], FOLDER_KEYS];
const packagesIn = (0,entries/* parsedOnce */.pA)((source) => {
    const lock = (0,toml/* outlineToml */.z)(source, (name, depth) => depth === 2 || toml_locks_KEPT[depth]?.includes(name) === true);
    return [...(lock.entry('package')?.children.keys() ?? [])].map((index) => ({
        name: lock.text(`package.${index}.name`)?.text,
        version: lock.text(`package.${index}.version`),
        hasSource: lock.entry(`package.${index}.source`) !== undefined,
        folder: FOLDER_KEYS.map((key) => lock.text(`package.${index}.source.${key}`)?.text).find(Boolean),
    }));
});
function sharedVersion(crates, wanted) {
    const versions = crates.flatMap(({ version }) => version ?? []);
    const counts = new Map([[wanted, Infinity]]);
    for (const { text } of versions)
        counts.set(text, (counts.get(text) ?? 0) + 1);
    return versions.sort((a, b) => (counts.get(b.text) ?? 0) - (counts.get(a.text) ?? 0) || 0)[0];
}
async function readCargoLock(source, files, reading) {
    const crates = packagesIn(source).filter(({ hasSource }) => !hasSource);
    const paths = (0,entries/* routesOf */.eV)(source, reading).map((route) => `${route}/Cargo.toml`);
    const manifest = await files.openFirst(source.directory, paths);
    if (!manifest)
        throw (0,entries/* noEntry */.Y_)(source, reading.owner ?? source.directory);
    const { name } = await identifyCargo(manifest, files);
    const version = name === undefined
        ? sharedVersion(crates, (await readCargo(manifest, files)).text)
        : crates.find((each) => each.name === name)?.version;
    if (!version)
        throw (0,entries/* noEntry */.Y_)(source, name ?? manifest.directory);
    return version;
}
function readUvLock(source, reading) {
    const routes = (0,entries/* routesOf */.eV)(source, reading);
    const local = packagesIn(source).filter(({ folder }) => folder !== undefined);
    const [own] = routes.flatMap((route) => local.filter(({ folder = '' }) => external_node_path_.posix.join(folder, '.') === route));
    if (!own?.version)
        throw (0,entries/* noEntry */.Y_)(source, own?.name ?? routes[0] ?? '.');
    return own.version;
}

;// CONCATENATED MODULE: ./.build/src/manifest/readers/toml.js





/***/ })

};
;