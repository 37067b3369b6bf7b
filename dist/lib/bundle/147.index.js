"use strict";
exports.id = 147;
exports.ids = [147];
exports.modules = {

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

/***/ 7147:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readYamlKey: () => (/* binding */ readYamlKey),
  yamlTexts: () => (/* binding */ yamlTexts)
});

// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(8815);
// EXTERNAL MODULE: ./.build/src/text/quote.js
var quote = __webpack_require__(983);
// EXTERNAL MODULE: ./.build/src/manifest/expansion.js
var expansion = __webpack_require__(8352);
// EXTERNAL MODULE: ./.build/src/manifest/source.js
var source = __webpack_require__(716);
// EXTERNAL MODULE: ./.build/src/manifest/data/key-path.js
var key_path = __webpack_require__(6421);
;// CONCATENATED MODULE: ./.build/src/manifest/data/yaml-trim.js

const LARGEST_PARSED = source/* LARGEST_PARSED_WHOLE */.pC / 4;
const LONGEST_KEY = 1024;
const TOP_LEVEL_KEY = /^(?:"([^"\\]*)"|'([^']*)'|([\w$/.][^:]*))[ \t]*:(?:\s|$)/;
const BELONGS_TO_KEY = /^(?:[\s\]}]|-(?:\s|$))/;
const BETWEEN_DOCUMENTS = /^(?:---|\.\.\.|%|<<)/;
function trimYaml(source, key) {
    if (source.text.length <= LARGEST_PARSED)
        return { text: source.text, offsetInFile: (offset) => offset };
    const kept = [];
    let text = '';
    let isWanted = true;
    let isBlockMap = true;
    for (const line of source.lines()) {
        if (/^\s*(?:#|$)/.test(line.text))
            continue;
        if (isBlockMap && !BELONGS_TO_KEY.test(line.text)) {
            const name = TOP_LEVEL_KEY.exec(line.text.slice(0, LONGEST_KEY))?.slice(1).join('').trim();
            isBlockMap = name !== undefined || BETWEEN_DOCUMENTS.test(line.text);
            isWanted = name === undefined || key.mayUse(name);
        }
        if (!isWanted)
            continue;
        kept.push({ from: line.offset, to: text.length });
        text += `${line.text.trimEnd()}\n`;
        if (text.length > LARGEST_PARSED)
            throw source.tooCrowded();
    }
    return { text, offsetInFile: (offset) => kept.findLast(({ to }) => to <= offset)?.from ?? 0 };
}

;// CONCATENATED MODULE: ./.build/src/manifest/data/yaml.js






const MOST_VALUES = 2_000_000;
const NOT_TEXT = /^(?:~|null|true|false|)$/i;
function pairsNamed(map, name) {
    return map.items.filter(({ key }) => (0,dist/* isScalar */.jn)(key) && key.value === name);
}
function textOf(node) {
    if (!(0,dist/* isScalar */.jn)(node) || (node.type === 'PLAIN' && NOT_TEXT.test(node.source ?? '')))
        return undefined;
    return (node.type?.startsWith('BLOCK') ? node.source?.trim() : node.source) ?? '';
}
class YamlSearch {
    constructor(source, key) {
        this.anchors = new Map();
        this.targets = new Map();
        this.source = source;
        this.key = key;
        this.trimmed = trimYaml(source, key);
        this.budget = new expansion/* Budget */._(source, 'aliases');
    }
    version() {
        const { source, key } = this;
        let found;
        for (const node of this.nodes()) {
            const text = textOf(node);
            if (text === undefined)
                throw key.notText(source, this.offsetOf(node));
            found ??= source.locate(text, this.offsetOf(node));
            if (found.text !== text)
                throw source.computed(`its documents differ in ${(0,quote/* quote */.hD)(key.text)}`, this.offsetOf(node));
        }
        if (!found)
            throw key.missingFrom(source);
        return found;
    }
    texts() {
        for (const node of this.nodes()) {
            return ((0,dist/* isSeq */.oP)(node) ? node.items : [node]).flatMap((item) => textOf(this.follow(item)) ?? []);
        }
        return [];
    }
    *nodes() {
        for (const document of this.composer().compose(this.tokens(), true)) {
            const node = this.findIn(document);
            if (node)
                yield node;
        }
    }
    composer() {
        let first;
        const onError = (at, _, message, isWarning) => {
            const offset = typeof at === 'number' ? at : 'offset' in at ? at.offset : at[0];
            if (!isWarning)
                throw (first ??= this.malformed((0,quote/* quote */.hD)(message), offset));
        };
        const composer = new dist/* Composer */.Dk({ uniqueKeys: false, schema: 'failsafe' });
        Object.assign(composer, { onError });
        return composer;
    }
    offsetOf(node) {
        return this.trimmed.offsetInFile(node.range?.[0] ?? 0);
    }
    malformed(reason, offset) {
        return this.source.malformed('YAML', reason, this.trimmed.offsetInFile(offset));
    }
    *tokens() {
        const parser = new dist/* Parser */.iX();
        for (const lexeme of new dist/* Lexer */.JG().lex(this.trimmed.text)) {
            for (const token of parser.next(lexeme)) {
                if (token.type === 'error')
                    throw this.malformed((0,quote/* quote */.hD)(token.message), token.offset);
                yield token;
            }
            const depth = parser.stack.length - (dist/* CST */.DB.isCollection(parser.stack.at(-1)) ? 1 : 2);
            if (depth > source/* DEEPEST_NESTING */.qw)
                throw this.source.tooDeep(this.trimmed.offsetInFile(parser.offset));
        }
        yield* parser.end();
    }
    findIn({ errors: [error], contents }) {
        if (error)
            throw this.malformed((0,quote/* quote */.hD)(error.message), error.pos[0]);
        this.anchors.clear();
        this.linkAliases(contents);
        const top = this.follow(contents);
        return top && this.key.find(top, (parent, name) => this.childOf(parent, name));
    }
    linkAliases(node) {
        if ((0,dist/* isPair */.tO)(node))
            return this.linkAliases(node.key) + this.linkAliases(node.value);
        if ((0,dist/* isAlias */.Vj)(node)) {
            const anchor = this.anchors.get(node.source);
            if (anchor)
                this.targets.set(node, anchor.node);
            return anchor?.size ?? 1;
        }
        if (!(0,dist/* isScalar */.jn)(node) && !(0,dist/* isCollection */.P3)(node))
            return 0;
        const anchor = { node, size: Infinity };
        if (node.anchor)
            this.anchors.set(node.anchor, anchor);
        const items = (0,dist/* isCollection */.P3)(node) ? node.items : [];
        anchor.size = items.reduce((size, item) => size + this.linkAliases(item), 1);
        if (anchor.size > MOST_VALUES)
            throw this.source.endless('aliases', this.offsetOf(node));
        return anchor.size;
    }
    follow(node) {
        if (!(0,dist/* isAlias */.Vj)(node))
            return (0,dist/* isScalar */.jn)(node) || (0,dist/* isCollection */.P3)(node) ? node : undefined;
        if (this.trimmed.text !== this.source.text)
            throw this.source.tooCrowded();
        this.budget.spend(0);
        const target = this.targets.get(node);
        if (!target)
            throw this.malformed(`the alias ${(0,quote/* quote */.hD)(node.source)} has no anchor`, node.range?.[0] ?? 0);
        return target;
    }
    childOf(parent, name) {
        if ((0,dist/* isSeq */.oP)(parent))
            return /^\d+$/.test(name) ? this.follow(parent.items[Number(name)]) : undefined;
        if (!(0,dist/* isMap */.jh)(parent))
            return undefined;
        const [own, again] = pairsNamed(parent, name);
        if ((0,dist/* isScalar */.jn)(again?.key))
            throw this.malformed(`the key ${(0,quote/* quote */.hD)(name)} is there twice`, again.key.range?.[0] ?? 0);
        if (own)
            return this.follow(own.value);
        for (const { value } of pairsNamed(parent, '<<')) {
            const merged = this.follow(value);
            for (const item of (0,dist/* isSeq */.oP)(merged) ? merged.items : [merged]) {
                const map = this.follow(item);
                const inherited = (0,dist/* isMap */.jh)(map) ? this.childOf(map, name) : undefined;
                if (inherited)
                    return inherited;
            }
        }
        return undefined;
    }
}
function readYamlKey(source, key) {
    return new YamlSearch(source, new key_path/* KeyPath */.p(key)).version();
}
function yamlTexts(source, key) {
    return new YamlSearch(source, new key_path/* KeyPath */.p(key)).texts();
}


/***/ }),

/***/ 8352:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ Budget)
/* harmony export */ });
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6379);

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
        this.scan(characters);
    }
    scan(characters) {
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