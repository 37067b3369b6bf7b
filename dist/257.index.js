"use strict";
exports.id = 257;
exports.ids = [257,620];
exports.modules = {

/***/ 2257:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   findOption: () => (/* binding */ findOption),
/* harmony export */   optionLines: () => (/* binding */ optionLines),
/* harmony export */   readIniKey: () => (/* binding */ readIniKey)
/* harmony export */ });
/* harmony import */ var _text_quote_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1192);
/* harmony import */ var _expansion_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(731);
/* harmony import */ var _source_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4305);
/* harmony import */ var _key_path_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5418);
/* harmony import */ var _plain_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5239);





const REFERENCE = /%\(([\w.-]+)\)s/g;
function optionLines(source, key) {
    const lines = [];
    let section = '';
    let option;
    for (const { text, offset } of source.lines()) {
        const content = text.trim();
        if (content === '' || content.startsWith('#') || content.startsWith(';'))
            continue;
        const indent = text.search(/\S/);
        if (option && indent > option.indent) {
            if (option.isWanted && lines.push(source.locate(content, offset)) > _source_js__WEBPACK_IMPORTED_MODULE_2__/* .MOST_KEPT */ .l$)
                throw source.tooCrowded();
        }
        else if (content.startsWith('[') && content.includes(']')) {
            section = `${content.slice(1, content.indexOf(']'))}.`;
            option = undefined;
        }
        else {
            const end = content.search(/[=:]/);
            if (end < 0)
                throw source.malformed('INI', `${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(content)} is no option and no section`, offset);
            const name = content.slice(0, end).trim().toLowerCase();
            option = { indent, isWanted: key.startsWith(section) && key.slice(section.length).toLowerCase() === name };
            if (!option.isWanted)
                continue;
            if (lines.length > 0)
                throw source.malformed('INI', `the option ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(name)} is there twice`, offset);
            lines.push(source.locate(content.slice(end + 1), offset));
        }
    }
    return lines;
}
async function findOption(source, key, budget = new _expansion_js__WEBPACK_IMPORTED_MODULE_1__/* .Budget */ ._(source, 'options')) {
    budget.spend(source.text.length);
    const lines = optionLines(source, key).map((line) => ({ ...line, text: (0,_plain_js__WEBPACK_IMPORTED_MODULE_4__.bareValue)(line.text) }));
    const first = lines.find(({ text }) => text !== '') ?? lines[0];
    if (!first)
        return undefined;
    const value = {
        ...first,
        text: lines
            .map(({ text }) => text)
            .join('\n')
            .trim(),
    };
    return budget.expand(value, REFERENCE, async (name) => {
        const sibling = key.slice(0, key.lastIndexOf('.') + 1) + name;
        const other = (await findOption(source, sibling, budget)) ?? (await findOption(source, `DEFAULT.${name}`, budget));
        if (!other)
            throw source.malformed('INI', `there is no option ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(name)}`, value.offset);
        return other;
    });
}
async function readIniKey(source, key) {
    const version = await findOption(source, key);
    if (!version)
        throw new _key_path_js__WEBPACK_IMPORTED_MODULE_3__/* .KeyPath */ .p(key).missingFrom(source);
    return version;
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