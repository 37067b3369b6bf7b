"use strict";
exports.id = 134;
exports.ids = [134];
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

/***/ 7134:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  extensionName: () => (/* reexport */ extensionName),
  outlineJson: () => (/* reexport */ outlineJson),
  outlinePackage: () => (/* reexport */ outlinePackage),
  readExtension: () => (/* reexport */ readExtension),
  readJsonKey: () => (/* reexport */ readJsonKey),
  readLerna: () => (/* reexport */ readLerna),
  readNpmLock: () => (/* reexport */ readNpmLock),
  readReleasePlease: () => (/* reexport */ readReleasePlease),
  readTauri: () => (/* reexport */ readTauri)
});

// EXTERNAL MODULE: ./node_modules/jsonc-parser/lib/umd/main.js
var main = __webpack_require__(9547);
// EXTERNAL MODULE: ./.build/src/memory/memory.js
var memory = __webpack_require__(2840);
// EXTERNAL MODULE: ./.build/src/manifest/source.js
var manifest_source = __webpack_require__(716);
// EXTERNAL MODULE: ./.build/src/manifest/data/key-path.js
var key_path = __webpack_require__(6421);
// EXTERNAL MODULE: ./.build/src/manifest/data/outline.js
var data_outline = __webpack_require__(6520);
;// CONCATENATED MODULE: ./.build/src/manifest/data/json.js





const LONG_BLANK = /(?<![ \t])[ \t]{300}/g;
function shortenBlanks(text) {
    const kept = [];
    let from = 0;
    for (const { index, 0: start } of text.matchAll(LONG_BLANK)) {
        kept.push(text.slice(from, index + start.length));
        for (from = index + start.length; text[from] === ' ' || text[from] === '\t';)
            from++;
    }
    return kept.join('') + text.slice(from);
}
function outlineJson(file, wanted) {
    const source = new manifest_source/* Source */.kL(file.path, shortenBlanks(file.text));
    const outline = new data_outline/* Outline */.R(source, wanted);
    const open = [];
    const addValue = (offset) => {
        const parent = open.at(-1);
        if (!parent)
            return outline.root;
        const name = typeof parent.next === 'number' ? parent.next++ : parent.next;
        return parent.entry && outline.add(parent.entry, String(name), open.length, offset);
    };
    const begin = (offset, next) => {
        if (open.length === manifest_source/* DEEPEST_NESTING */.qw)
            throw source.tooDeep(offset);
        open.push({ entry: addValue(offset), next });
    };
    (0,main.visit)(source.text, {
        onObjectBegin(offset) {
            begin(offset, '');
        },
        onArrayBegin(offset) {
            begin(offset, 0);
        },
        onObjectEnd: () => open.pop(),
        onArrayEnd: () => open.pop(),
        onObjectProperty(name) {
            const parent = open.at(-1);
            if (parent)
                parent.next = name;
        },
        onLiteralValue(value, offset, length) {
            const entry = addValue(offset);
            if (entry && typeof value === 'string')
                entry.text = value;
            if (entry && value === true)
                entry.isTrue = true;
            if (entry && typeof value === 'number')
                entry.text = source.text.slice(offset, offset + length);
        },
        onError(code, offset) {
            const words = (0,main.printParseErrorCode)(code).replace(/\B[A-Z]/g, ' $&');
            throw source.malformed('JSON', words.toLowerCase(), offset);
        },
    }, { allowTrailingComma: true });
    return outline;
}
const PACKAGE_KEYS = ['name', 'private', 'version'];
const outlinePackage = (0,memory/* derived */.un)((source) => outlineJson(source, (name, depth) => depth === 1 && PACKAGE_KEYS.includes(name)));
function readJsonKey(source, key) {
    const path = new key_path/* KeyPath */.p(key);
    const outline = PACKAGE_KEYS.includes(key) ? outlinePackage(source) : outlineJson(source, (name) => path.mayUse(name));
    return outline.versionAt(path);
}
function readLerna(source) {
    const version = readJsonKey(source, 'version');
    if (version.text !== 'independent')
        return version;
    const cure = 'Set "version-file" to the package.json of one package.';
    throw version.source.refuse('no-version', 'holds no version: each package has its own', cure, version.offset);
}

;// CONCATENATED MODULE: ./.build/src/manifest/data/extension.js


const OF_COMPONENT = ['codeowners', 'documentation', 'requirements', 'iot_class'];
const FIELDS = ['version', 'name', 'manifest_version', 'domain', ...OF_COMPONENT];
const TELLING_KEY = /"(?:manifest_version|domain)"/;
function outlineOf(source) {
    return outlineJson(source, (name, depth) => depth === 1 && FIELDS.includes(name));
}
function isExtension(manifest) {
    return /^\d+$/.test(manifest.text('manifest_version')?.text ?? '');
}
function isComponent(manifest) {
    const isInPlace = /(?:^|\/)custom_components\/[^/]+$/.test(manifest.source.directory);
    return manifest.text('domain') !== undefined && (isInPlace || OF_COMPONENT.some((name) => manifest.entry(name)));
}
function extensionName(source) {
    if (!TELLING_KEY.test(source.text))
        return undefined;
    const manifest = outlineOf(source);
    const name = manifest.text(isComponent(manifest) ? 'domain' : 'name')?.text;
    return name?.startsWith('__MSG_') ? undefined : name;
}
function readExtension(source, { isNamed }) {
    const manifest = isNamed || TELLING_KEY.test(source.text) ? outlineOf(source) : undefined;
    if (!manifest || !(isNamed || isExtension(manifest) || isComponent(manifest))) {
        const predicate = 'is the manifest of no browser extension and of no Home Assistant component';
        throw source.refuse('no-version', predicate, 'Name it in "version-file" if it holds the version.');
    }
    return { ...manifest.versionAt(new key_path/* KeyPath */.p('version')), isNumbersOnly: isExtension(manifest) };
}

// EXTERNAL MODULE: ./.build/src/manifest/data/entries.js
var entries = __webpack_require__(3390);
;// CONCATENATED MODULE: ./.build/src/manifest/data/json-companions.js



const VERSION = new key_path/* KeyPath */.p('version');
function locate(source, entry) {
    return entry?.text === undefined ? [] : [source.locate(entry.text, entry.offset)];
}
function outlineLock(source, isWanted) {
    return outlineJson(source, (name, depth) => depth === 2 ? isWanted(name) : name === 'version' || (depth === 1 && name === 'packages'));
}
const outlineMembers = (0,entries/* parsedOnce */.pA)((source) => outlineLock(source, (folder) => !folder.includes('node_modules/')));
async function readNpmLock(source, files, reading) {
    const routes = (0,entries/* routesOf */.eV)(source, reading);
    const lock = routes[0] === '.' ? outlineLock(source, (folder) => folder === '') : outlineMembers(source);
    const versionAt = (key) => locate(lock.source, lock.entry('packages')?.children.get(key)?.children.get('version'));
    const [member] = routes.flatMap(versionAt);
    if (member)
        return member;
    if (!routes.includes('.'))
        throw (0,entries/* noEntry */.Y_)(source, routes[0] ?? '.');
    const [top, [inner]] = [lock.versionAt(VERSION), versionAt('')];
    if (!inner || inner.text === top.text || reading.owner === undefined)
        return top;
    const manifest = await files.openFirst(source.directory, ['package.json']);
    return manifest && readJsonKey(manifest, 'version').text === top.text ? inner : top;
}
function readReleasePlease(source, reading) {
    const routes = (0,entries/* routesOf */.eV)(source, reading);
    const manifest = outlineJson(source, (name, depth) => depth === 1 && routes.includes(name));
    const [version] = routes.flatMap((route) => locate(manifest.source, manifest.root.children.get(route)));
    if (!version)
        throw (0,entries/* noEntry */.Y_)(source, routes[0] ?? '.');
    return version;
}
async function readTauri(source, files, { isNamed }) {
    const config = outlineJson(source, (name) => name === 'package' || name === 'version');
    const version = config.text('package.version') ?? config.versionAt(VERSION);
    if (!version.text.endsWith('.json'))
        return version;
    if (!isNamed)
        throw version.source.computed('it names another file', version.offset);
    return readJsonKey(await files.follow(version), 'version');
}

;// CONCATENATED MODULE: ./.build/src/manifest/readers/json.js





/***/ })

};
;