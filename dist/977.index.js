"use strict";
exports.id = 977;
exports.ids = [977];
exports.modules = {

/***/ 4977:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readJsonKey: () => (/* binding */ readJsonKey)
/* harmony export */ });
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9547);
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(jsonc_parser__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _source_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4305);
/* harmony import */ var _key_path_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5418);
/* harmony import */ var _outline_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8909);




const LONG_BLANK = /(?<![ \t])([ \t]{300})[ \t]+/g;
function outlineOf(source, key) {
    const outline = new _outline_js__WEBPACK_IMPORTED_MODULE_3__/* .Outline */ .R(source, (name) => key.mayUse(name));
    const open = [];
    const addValue = (offset) => {
        const parent = open.at(-1);
        if (!parent)
            return outline.root;
        const name = typeof parent.next === 'number' ? parent.next++ : parent.next;
        return parent.entry && outline.add(parent.entry, String(name), open.length, offset);
    };
    const begin = (offset, next) => {
        if (open.length === _source_js__WEBPACK_IMPORTED_MODULE_1__/* .DEEPEST_NESTING */ .qw)
            throw source.tooDeep(offset);
        open.push({ entry: addValue(offset), next });
    };
    (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.visit)(source.text, {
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
            if (entry && typeof value === 'number')
                entry.text = source.text.slice(offset, offset + length);
        },
        onError(code, offset) {
            const words = (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.printParseErrorCode)(code).replace(/\B[A-Z]/g, ' $&');
            throw source.malformed('JSON', words.toLowerCase(), offset);
        },
    }, { allowTrailingComma: true });
    return outline;
}
function readJsonKey(source, key) {
    const path = new _key_path_js__WEBPACK_IMPORTED_MODULE_2__/* .KeyPath */ .p(key);
    const compact = new _source_js__WEBPACK_IMPORTED_MODULE_1__/* .Source */ .kL(source.path, source.text.replace(LONG_BLANK, '$1'));
    return outlineOf(compact, path).versionAt(path);
}


/***/ }),

/***/ 5418:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ KeyPath)
/* harmony export */ });
/* harmony import */ var _text_quote_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1192);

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

/***/ 8909:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ Outline)
/* harmony export */ });
/* harmony import */ var _source_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4305);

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


/***/ })

};
;