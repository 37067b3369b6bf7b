"use strict";
exports.id = 914;
exports.ids = [914,620];
exports.modules = {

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

/***/ 5239:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   bareValue: () => (/* binding */ bareValue),
/* harmony export */   readPlain: () => (/* binding */ readPlain),
/* harmony export */   readUnknown: () => (/* binding */ readUnknown)
/* harmony export */ });
/* harmony import */ var _source_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4305);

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
        throw source.refuse('no-version', predicate, `${_source_js__WEBPACK_IMPORTED_MODULE_0__/* .USE_PATTERN */ .tM}, or leave only the version in it.`, another.offset);
    }
    return source.locate(bareValue(line.text.replace(/^\s*version\s*(?:[:?]?=|:)/i, '')), line.offset);
}
function readUnknown(source) {
    const [line, another] = firstTwoValues(source);
    const value = line && !another ? bareValue(line.text) : '';
    if (line && /^v?\d\S*$/i.test(value))
        return source.locate(value, line.offset);
    throw source.refuse('no-version', 'is of no known format', `${_source_js__WEBPACK_IMPORTED_MODULE_0__/* .USE_PATTERN */ .tM}, such as Version = "(.+)".`);
}


/***/ }),

/***/ 4914:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   findProperty: () => (/* binding */ findProperty),
/* harmony export */   readProperties: () => (/* binding */ readProperties),
/* harmony export */   readPropertiesKey: () => (/* binding */ readPropertiesKey)
/* harmony export */ });
/* harmony import */ var _text_quote_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1192);
/* harmony import */ var _expansion_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(731);
/* harmony import */ var _source_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4305);
/* harmony import */ var _key_path_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5418);
/* harmony import */ var _plain_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5239);





const REFERENCE = /\$\{([^${}]*)\}/g;
const ESCAPE = /\\(?:u([\dA-Fa-f]{4})|(.))/g;
const ESCAPED = { t: '\t', n: '\n', r: '\r', f: '\f' };
function isEscaped(text, at) {
    let start = at;
    while (start > 0 && text[start - 1] === '\\')
        start--;
    return (at - start) % 2 === 1;
}
function* logicalLines(source) {
    let pieces = [];
    let start = 0;
    for (const { text, offset } of source.lines()) {
        const piece = text.trimStart();
        if (pieces.length === 0) {
            if (piece === '' || piece.startsWith('#') || piece.startsWith('!'))
                continue;
            start = offset;
        }
        const goesOn = isEscaped(piece, piece.length);
        if (pieces.push(goesOn ? piece.slice(0, -1) : piece) > _source_js__WEBPACK_IMPORTED_MODULE_2__/* .MOST_KEPT */ .l$)
            throw source.tooCrowded();
        if (goesOn && offset + text.length + 1 < source.text.length)
            continue;
        yield { text: pieces.join(''), offset: start };
        pieces = [];
    }
}
function unescape(text) {
    if (text.length > _source_js__WEBPACK_IMPORTED_MODULE_2__/* .MOST_KEPT */ .l$)
        return text;
    return text.replace(ESCAPE, (_, code, character) => code === undefined ? (ESCAPED[character] ?? character) : String.fromCharCode(parseInt(code, 16)));
}
function endOfKey(text) {
    let at = 0;
    while (at < text.length && !'=: \t\f'.includes(text.charAt(at)))
        at += text[at] === '\\' ? 2 : 1;
    return at;
}
async function findProperty(source, keys, budget = new _expansion_js__WEBPACK_IMPORTED_MODULE_1__/* .Budget */ ._(source, 'properties')) {
    budget.spend(source.text.length);
    const values = new Map();
    for (const { text, offset } of logicalLines(source)) {
        const end = endOfKey(text);
        const key = unescape(text.slice(0, end));
        if (keys.includes(key))
            values.set(key, source.locate(text.slice(end), offset));
    }
    const value = keys.map((key) => values.get(key)).find(Boolean);
    if (!value)
        return undefined;
    const text = (0,_plain_js__WEBPACK_IMPORTED_MODULE_4__.bareValue)(unescape(value.text.replace(/^\s*[=:]?/, '')));
    return budget.expand({ ...value, text }, REFERENCE, async (name) => {
        const other = await findProperty(source, [name], budget);
        if (!other)
            throw source.computed(`the property ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(name)} is set only during a build`, value.offset);
        return other;
    });
}
async function readProperties(source) {
    const version = await findProperty(source, ['version', 'VERSION_NAME']);
    if (!version)
        throw new _key_path_js__WEBPACK_IMPORTED_MODULE_3__/* .KeyPath */ .p('version').missingFrom(source);
    return version;
}
async function readPropertiesKey(source, key) {
    const version = await findProperty(source, [key]);
    if (!version)
        throw new _key_path_js__WEBPACK_IMPORTED_MODULE_3__/* .KeyPath */ .p(key).missingFrom(source);
    return version;
}


/***/ }),

/***/ 731:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ Budget)
/* harmony export */ });
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4688);

const MOST_STEPS = 1000;
const LONGEST_EXPANSION = 65_536;
class Budget {
    constructor(source, what) {
        this.steps = MOST_STEPS;
        this.characters = 2 * _error_js__WEBPACK_IMPORTED_MODULE_0__/* .LARGEST_FILE */ .K7;
        this.source = source;
        this.what = what;
    }
    spend(characters) {
        this.steps--;
        this.characters -= characters;
        if (this.steps < 0 || this.characters < 0)
            throw this.source.endless(this.what);
    }
    join(pieces, whole) {
        const filled = pieces.filter(({ text }) => text !== '');
        const length = filled.reduce((sum, { text }) => sum + text.length, 0);
        if (filled.length > 1 && length > LONGEST_EXPANSION)
            throw this.source.endless(this.what);
        const main = filled.length === 1 ? filled[0] : filled.find(({ text }) => /\d\.\d/.test(text));
        return { ...(main ?? whole), text: filled.map(({ text }) => text).join('') };
    }
    async expand(template, reference, resolve) {
        this.spend(template.text.length);
        const pieces = [];
        let end = 0;
        for (const match of template.text.matchAll(reference)) {
            this.spend(0);
            pieces.push({ ...template, text: template.text.slice(end, match.index) });
            pieces.push(await resolve(match.slice(1).join('')));
            end = match.index + match[0].length;
        }
        return this.join([...pieces, { ...template, text: template.text.slice(end) }], template);
    }
}


/***/ })

};
;