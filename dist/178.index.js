"use strict";
exports.id = 178;
exports.ids = [178];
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

/***/ 7178:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  XmlFile: () => (/* binding */ XmlFile),
  elementsIn: () => (/* binding */ elementsIn),
  readXmlKey: () => (/* binding */ readXmlKey)
});

// EXTERNAL MODULE: ./node_modules/@rgrove/parse-xml/dist/index.js
var dist = __webpack_require__(334);
// EXTERNAL MODULE: ./.build/src/text/quote.js
var quote = __webpack_require__(1192);
// EXTERNAL MODULE: ./.build/src/manifest/expansion.js
var expansion = __webpack_require__(731);
// EXTERNAL MODULE: ./.build/src/manifest/data/key-path.js
var key_path = __webpack_require__(5418);
// EXTERNAL MODULE: ./.build/src/manifest/source.js
var manifest_source = __webpack_require__(4305);
;// CONCATENATED MODULE: ./.build/src/manifest/data/xml-trim.js

const OPAQUE = [
    ['<!--', '-->'],
    ['<![CDATA[', ']]>'],
    ['<?', '?>'],
];
const DOCTYPE = /(?:[^"'[>]*(?:"[^"]*"|'[^']*')){0,2}[^"'[>]*(?:\[[^]*?\]\s*)?>/y;
const NAME = /[^\s/>]*/y;
const QUOTE_OR_END = /["'>]/g;
function after(text, closing, from) {
    const at = text.indexOf(closing, from);
    return at < 0 ? text.length : at + closing.length;
}
function endOfTag(text, start) {
    QUOTE_OR_END.lastIndex = start;
    while (QUOTE_OR_END.test(text)) {
        const mark = text.charAt(QUOTE_OR_END.lastIndex - 1);
        if (mark === '>')
            return QUOTE_OR_END.lastIndex;
        QUOTE_OR_END.lastIndex = after(text, mark, QUOTE_OR_END.lastIndex);
    }
    return text.length;
}
function endOfDoctype(text, start) {
    DOCTYPE.lastIndex = start;
    return DOCTYPE.test(text) ? DOCTYPE.lastIndex : text.length;
}
function nameAt(text, start) {
    NAME.lastIndex = start + 1;
    return NAME.exec(text)?.[0] ?? '';
}
function walkTags(source, onTag) {
    const { text } = source;
    let depth = 0;
    for (let at = text.indexOf('<'), end; at >= 0; at = text.indexOf('<', end)) {
        const opaque = OPAQUE.find(([opening]) => text.startsWith(opening, at));
        if (opaque) {
            end = after(text, opaque[1], at + opaque[0].length);
            continue;
        }
        const kind = text[at + 1];
        end = kind === '!' ? endOfDoctype(text, at) : endOfTag(text, at);
        if (kind === '/')
            depth = Math.max(0, depth - 1);
        if (depth === manifest_source/* DEEPEST_NESTING */.qw)
            throw source.tooDeep(at);
        onTag(at, end, depth);
        if (kind !== '/' && kind !== '!' && text[end - 2] !== '/')
            depth++;
    }
}
function trimXml(source, wanted) {
    const { path, text } = source;
    if (text.length <= manifest_source/* LARGEST_PARSED_WHOLE */.pC) {
        walkTags(source, () => undefined);
        return new manifest_source/* Source */.kL(path, text.replace(/^(\s+)(<\?xml\s[^>]*>)/, '$2$1'));
    }
    let trimmed = '';
    let copied = 0;
    let size = 0;
    let isInWanted = false;
    walkTags(source, (start, end, depth) => {
        const opensWanted = depth === 1 && !isInWanted && text[start + 1] !== '/' && wanted(nameAt(text, start));
        if (depth > 0 && !isInWanted && !opensWanted)
            return;
        const from = isInWanted ? copied : start;
        size += end - from;
        if (size > manifest_source/* LARGEST_PARSED_WHOLE */.pC)
            throw source.tooCrowded();
        trimmed += '\n'.repeat(new manifest_source/* Source */.kL(path, text.slice(copied, from)).lineAt(Infinity) - 1) + text.slice(from, end);
        copied = end;
        isInWanted = depth > 1 || (opensWanted && text[end - 2] !== '/');
    });
    return new manifest_source/* Source */.kL(path, trimmed);
}

;// CONCATENATED MODULE: ./.build/src/manifest/data/xml.js





const ENTITY_DECLARATION = /<!ENTITY\s+([\w.-]+)\s+(?:"([^"]*)"|'([^']*)')/g;
const ENTITY_REFERENCE = /&[\w.-]+;/g;
function entityExpander(source) {
    const declared = new Map();
    for (const [, name = '', ...value] of source.text.matchAll(ENTITY_DECLARATION)) {
        if (!declared.has(`&${name};`))
            declared.set(`&${name};`, value.join(''));
    }
    const budget = new expansion/* Budget */._(source, 'entities');
    const expand = (reference) => {
        const value = declared.get(reference);
        if (value === undefined)
            return reference;
        budget.spend(value.length);
        return value.replace(ENTITY_REFERENCE, expand);
    };
    return expand;
}
class XmlFile {
    constructor(file, wanted) {
        const source = (this.source = trimXml(file, wanted));
        try {
            const options = { includeOffsets: true, resolveUndefinedEntity: entityExpander(source) };
            this.root = (0,dist.parseXml)(source.text, options).root;
        }
        catch (error) {
            if (!(error instanceof dist.XmlError))
                throw error;
            throw source.malformed('XML', (0,quote/* quote */.hD)(error.message.slice(0, error.message.indexOf(' (line '))), error.pos);
        }
    }
    textOf(element) {
        return this.source.locate(element.text.trim(), element.start);
    }
    child(parent, name) {
        const [first, again] = elementsIn(parent, name);
        if (again)
            throw this.source.malformed('XML', `the element ${(0,quote/* quote */.hD)(name)} is there twice`, again.start);
        return first;
    }
    versionAt(key) {
        const childOf = (parent, name) => {
            if (!(parent instanceof dist.XmlElement))
                return undefined;
            const attribute = parent.attributes[name];
            return elementsIn(parent, name)[0] ?? (attribute ? this.source.locate(attribute, parent.start) : undefined);
        };
        const found = key.find(new dist.XmlElement('', {}, [this.root]), childOf) ?? key.find(this.root, childOf);
        if (!found)
            throw key.missingFrom(this.source);
        if (!(found instanceof dist.XmlElement))
            return found;
        if (elementsIn(found).length > 0)
            throw key.notText(this.source, found.start);
        return this.textOf(found);
    }
}
function elementsIn(parent, name) {
    return (parent?.children ?? []).filter((child) => child instanceof dist.XmlElement && (name === undefined || child.name === name));
}
function readXmlKey(source, key) {
    const path = new key_path/* KeyPath */.p(key);
    return new XmlFile(source, (name) => path.mayUse(name)).versionAt(path);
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