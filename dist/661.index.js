export const id = 661;
export const ids = [661];
export const modules = {

/***/ 6421:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ KeyPath)
/* harmony export */ });
/* harmony import */ var _text_quote_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(983);
// `#dotted.key`: the way from the top of a file to one value.
//
//   expo.version          a key in a key; where there is none, a key that itself holds the dot
//   "a.b".version         a key that holds a dot, for certain
//   images.0.tag          an item of a list; also written images[0].tag
//   packages..version     the empty key; also written packages[""].version

const STEP = /\["([^"]*)"\]|\[(\d+)\]|\.(?:"([^"]*)"|'([^']*)'|((?:[^.[]|\[(?!\d+\]|"[^"]*"\]))*))/g;
class KeyPath {
    constructor(text) {
        this.text = text;
        this.steps = [...(text.startsWith('[') ? text : `.${text}`).matchAll(STEP)].map((match) => match.slice(1).join(''));
        this.joined = `.${this.steps.join('.')}.`;
    }
    /** Whether a key or index of this name can lie on the way. */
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
    /** For a table, a list, a boolean or a null. */
    notText(source, offset) {
        const cure = 'Write the version there as text, or name the key that holds it in "version-file": path#dotted.key.';
        return source.refuse('no-version', `holds no version: ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(this.text)} is neither text nor a number`, cure, offset);
    }
}


/***/ }),

/***/ 7661:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readYamlKey: () => (/* binding */ readYamlKey)
});

// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(8815);
// EXTERNAL MODULE: ./.build/src/text/quote.js
var quote = __webpack_require__(983);
// EXTERNAL MODULE: ./.build/src/manifest/expansion.js
var expansion = __webpack_require__(8352);
// EXTERNAL MODULE: ./.build/src/manifest/data/key-path.js
var key_path = __webpack_require__(6421);
// EXTERNAL MODULE: ./.build/src/manifest/source.js
var source = __webpack_require__(716);
;// CONCATENATED MODULE: ./.build/src/manifest/data/yaml-documents.js
// YAML text to documents, within bounds. The parser is fed piece by piece, so that nesting is refused before anything
// recurses, and so that a huge file can shed the entries that do not lead to the version.


/** With this many lexemes in memory, entries begin to be shed; with three times as many, the file is refused. */
const ROOMY = 100_000;
/** Setting up a document costs about as much as this many lexemes. */
const DOCUMENT_COST = 20;
class YamlDocuments {
    constructor(source, key) {
        /** Whether entries were shed, and perhaps anchors with them. */
        this.isThinned = false;
        this.parser = new dist/* Parser */.iX();
        this.marks = [];
        this.held = 0;
        this.source = source;
        this.key = key;
    }
    read() {
        // The library's own test for equal keys takes quadratic time. The failsafe schema leaves 1.10 as it is written.
        return new dist/* Composer */.Dk({ uniqueKeys: false, schema: 'failsafe' }).compose(this.tokens(), true);
    }
    *tokens() {
        for (const lexeme of this.lexemes()) {
            this.held += lexeme === dist/* CST */.DB.DOCUMENT ? DOCUMENT_COST : 1;
            yield* this.parser.next(lexeme);
            this.watch();
        }
        yield* this.parser.end();
    }
    /** All but comments and blank lines, of which the parser would keep every one. */
    *lexemes() {
        let previous = '\n';
        let blank = '';
        for (const lexeme of new dist/* Lexer */.JG().lex(this.source.text)) {
            // A scalar is announced by a mark, and its text may look like anything.
            const type = previous === dist/* CST */.DB.SCALAR ? 'text' : dist/* CST */.DB.tokenType(lexeme);
            if (type === 'space') {
                blank += lexeme;
                continue;
            }
            if (type === 'comment' || (type === 'newline' && previous === '\n')) {
                this.parser.offset += blank.length + lexeme.length;
            }
            else {
                if (blank !== '')
                    yield blank;
                yield lexeme;
                previous = type === 'text' ? '' : lexeme;
            }
            blank = '';
        }
    }
    watch() {
        const { stack, offset } = this.parser;
        if (this.held > 3 * ROOMY)
            throw this.source.tooCrowded();
        // The stack is the document, the open collections, and perhaps a scalar.
        const depth = stack.length - (dist/* CST */.DB.isCollection(stack.at(-1)) ? 1 : 2);
        const collection = stack[depth];
        if (depth > source/* DEEPEST_NESTING */.qw)
            throw this.source.tooDeep(offset);
        if (!dist/* CST */.DB.isCollection(collection))
            return;
        const mark = this.marks[depth];
        if (mark?.collection === collection) {
            if (mark.items === collection.items.length)
                return;
            if (this.held > ROOMY && this.shedFinishedItem(collection))
                this.held = mark.held;
        }
        this.marks[depth] = { collection, items: collection.items.length, held: this.held };
    }
    shedFinishedItem(collection) {
        const index = collection.items.length - 2;
        // The first item stays, since only it has no comma before it.
        if (index < 1)
            return false;
        const isList = collection.type === 'block-seq' || (collection.type !== 'block-map' && collection.start.source === '[');
        const name = dist/* CST */.DB.resolveAsScalar(collection.items[index]?.key, false, () => undefined)?.value;
        if (isList ? this.key.hasIndex : name !== undefined && (name === '<<' || this.key.mayUse(name)))
            return false;
        collection.items.splice(index, 1);
        this.isThinned = true;
        return true;
    }
}

;// CONCATENATED MODULE: ./.build/src/manifest/data/yaml.js
// YAML: anchors, aliases and merge keys are followed; a key on the way may not be there twice.





/** How many values a document may stand for once its aliases are written out. */
const MOST_VALUES = 1_000_000;
const NOT_TEXT = /^(?:~|null|true|false|)$/i;
function offsetOf(node) {
    return node.range?.[0] ?? 0;
}
/** What each alias stands for. Nothing is expanded: the size that it would take is only counted. */
function resolveAliases(source, document) {
    const anchors = new Map();
    const targets = new Map();
    const sizeOf = (node) => {
        if ((0,dist/* isPair */.tO)(node))
            return sizeOf(node.key) + sizeOf(node.value);
        if ((0,dist/* isAlias */.Vj)(node)) {
            const anchor = anchors.get(node.source);
            if (anchor)
                targets.set(node, anchor.node);
            return anchor?.size ?? 1;
        }
        if (!(0,dist/* isScalar */.jn)(node) && !(0,dist/* isCollection */.P3)(node))
            return 0;
        // An alias inside its own anchor meets this size.
        const anchor = { node, size: Infinity };
        if (node.anchor)
            anchors.set(node.anchor, anchor);
        const items = (0,dist/* isCollection */.P3)(node) ? node.items : [];
        anchor.size = items.reduce((size, item) => size + sizeOf(item), 1);
        if (anchor.size > MOST_VALUES)
            throw source.endless('aliases', offsetOf(node));
        return anchor.size;
    };
    sizeOf(document.contents);
    return targets;
}
function findIn(source, document, key, isThinned) {
    const targets = resolveAliases(source, document);
    const budget = new expansion/* Budget */._(source, 'aliases');
    const follow = (node) => {
        if (!(0,dist/* isAlias */.Vj)(node))
            return (0,dist/* isScalar */.jn)(node) || (0,dist/* isCollection */.P3)(node) ? node : undefined;
        if (isThinned)
            throw source.tooCrowded();
        budget.spend(0);
        const target = targets.get(node);
        if (!target)
            throw source.malformed('YAML', `the alias ${(0,quote/* quote */.hD)(node.source)} has no anchor`, offsetOf(node));
        return target;
    };
    const childOf = (parent, name) => {
        if ((0,dist/* isSeq */.oP)(parent))
            return /^\d+$/.test(name) ? follow(parent.items[Number(name)]) : undefined;
        if (!(0,dist/* isMap */.jh)(parent))
            return undefined;
        const named = (wanted) => parent.items.filter((pair) => (0,dist/* isScalar */.jn)(pair.key) && pair.key.value === wanted);
        const [own, again] = named(name);
        if (again)
            throw source.malformed('YAML', `the key ${(0,quote/* quote */.hD)(name)} is there twice`, offsetOf(again.key));
        if (own)
            return follow(own.value);
        for (const { value } of named('<<')) {
            const merged = follow(value);
            for (const item of (0,dist/* isSeq */.oP)(merged) ? merged.items : [merged]) {
                const map = follow(item);
                const inherited = (0,dist/* isMap */.jh)(map) ? childOf(map, name) : undefined;
                if (inherited)
                    return inherited;
            }
        }
        return undefined;
    };
    const top = follow(document.contents);
    return top && key.find(top, childOf);
}
/** Of several documents in one file, those that have the key must agree. */
function readYamlKey(source, key) {
    const path = new key_path/* KeyPath */.p(key);
    const documents = new YamlDocuments(source, path);
    let found;
    for (const document of documents.read()) {
        // The parser counts the comments and entries that it was spared into the length of the next key.
        const error = document.errors.find(({ code }) => code !== 'KEY_OVER_1024_CHARS');
        if (error)
            throw source.malformed('YAML', (0,quote/* quote */.hD)(error.message), error.pos[0]);
        const node = findIn(source, document, path, documents.isThinned);
        if (!node)
            continue;
        if (!(0,dist/* isScalar */.jn)(node) || (node.type === 'PLAIN' && NOT_TEXT.test(node.source ?? ''))) {
            throw path.notText(source, offsetOf(node));
        }
        // A block scalar ends in a line break.
        const text = node.type?.startsWith('BLOCK') ? node.source?.trim() : node.source;
        found ??= source.locate(text ?? '', offsetOf(node));
        if (found.text !== text)
            throw source.computed(`its documents differ in ${(0,quote/* quote */.hD)(key)}`, offsetOf(node));
    }
    if (!found)
        throw path.missingFrom(source);
    return found;
}


/***/ }),

/***/ 8352:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ Budget)
/* harmony export */ });
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6379);
// Versions that are put together from properties or constants, and the limits that make this end.

const MOST_STEPS = 1000;
const LONGEST_EXPANSION = 65_536;
/** The work that one version may take. Definitions that refer to themselves, or multiply each other, use it up. */
class Budget {
    /** `what` names the definitions in the refusal: "properties", "constants". */
    constructor(source, what) {
        this.steps = MOST_STEPS;
        this.characters = 2 * _error_js__WEBPACK_IMPORTED_MODULE_0__/* .LARGEST_FILE */ .K7;
        this.source = source;
        this.what = what;
    }
    /** Pays for one step that reads so many characters. */
    spend(characters) {
        this.steps--;
        this.characters -= characters;
        if (this.steps < 0 || this.characters < 0)
            throw this.source.endless(this.what);
    }
    /**
     * The pieces as one text. Its place is the one to edit: that of the piece which is all of it or looks like a version
     * by itself (`revision` in `${revision}${changelist}`), or else `whole`, where they are put together.
     */
    join(pieces, whole) {
        const filled = pieces.filter(({ text }) => text !== '');
        const length = filled.reduce((sum, { text }) => sum + text.length, 0);
        if (filled.length > 1 && length > LONGEST_EXPANSION)
            throw this.source.endless(this.what);
        const main = filled.length === 1 ? filled[0] : filled.find(({ text }) => /\d\.\d/.test(text));
        return { ...(main ?? whole), text: filled.map(({ text }) => text).join('') };
    }
    /** `template` with each match of the global `reference` replaced by what `resolve` gives for its group. */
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
