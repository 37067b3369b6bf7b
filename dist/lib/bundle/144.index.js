"use strict";
exports.id = 144;
exports.ids = [144];
exports.modules = {

/***/ 5249:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ Definitions)
/* harmony export */ });
/* harmony import */ var _memory_memory_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2840);
/* harmony import */ var _source_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(716);


class Definitions {
    constructor(source) {
        this.byName = new Map();
        this.size = 0;
        this.source = source;
    }
    add(name, entry) {
        if (++this.size > _source_js__WEBPACK_IMPORTED_MODULE_0__/* .MOST_KEPT */ .l$)
            throw this.source.tooCrowded();
        (0,_memory_memory_js__WEBPACK_IMPORTED_MODULE_1__/* .addTo */ .DN)(this.byName, name, entry);
    }
    last(name, before = Infinity) {
        return this.byName.get(name)?.findLast(({ offset }) => offset < before);
    }
    all(name) {
        return this.byName.get(name) ?? [];
    }
}


/***/ }),

/***/ 9957:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ asVersion),
/* harmony export */   _: () => (/* binding */ evaluate)
/* harmony export */ });
/* harmony import */ var _text_quote_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(983);
/* harmony import */ var _scanner_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(177);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4081);



const EACH_AS_TEXT = /\s*str\((\w+)\)\s+for\s+\1\s+in\b/y;
const RUBY_GUARD = /[ \t]*unless\s+(?:defined\?|const_defined\?)/y;
function notUnderstood(source, { offset }) {
    const [line = ''] = source.text.slice(offset, offset + 200).split('\n');
    return source.computed(`only running the code would tell what ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(line.trim())} comes to`, offset);
}
class Expression {
    constructor(scope, definition, template) {
        this.scope = scope;
        this.definition = definition;
        this.template = template;
        this.scanner = new _scanner_js__WEBPACK_IMPORTED_MODULE_2__/* .Scanner */ .Lp((template ?? scope.source).text, scope.syntax, template ? 0 : definition.value);
    }
    async whole() {
        await Promise.resolve();
        const start = this.scanner.at;
        this.scanner.take('\n');
        const value = await this.sum();
        const isGuarded = this.scanner.skip(RUBY_GUARD);
        const next = this.scanner.next();
        this.scope.budget.spend(this.scanner.at - start);
        const ends = next.kind === 'newline' || next.kind === 'end' || (0,_scanner_js__WEBPACK_IMPORTED_MODULE_2__/* .isName */ .Eo)(next, 'end', 'do') || (0,_scanner_js__WEBPACK_IMPORTED_MODULE_2__/* .isSymbol */ .Bm)(next, ';', ')', ']', '}');
        return this.known(ends || isGuarded || (this.definition.isItem && (0,_scanner_js__WEBPACK_IMPORTED_MODULE_2__/* .isSymbol */ .Bm)(next, ',')) ? value : undefined);
    }
    known(value) {
        if (!value)
            throw notUnderstood(this.scope.source, this.definition);
        return value;
    }
    place({ text, offset }) {
        return this.scope.source.locate(text, this.template?.offset ?? offset);
    }
    async sum() {
        const { scanner, scope } = this;
        const start = this.place(scanner.peek());
        let value = await this.term();
        while ((0,_scanner_js__WEBPACK_IMPORTED_MODULE_2__/* .isSymbol */ .Bm)(scanner.peek(), '+', '<>', '%')) {
            const operator = scanner.next().text;
            scanner.take('\n');
            const right = await this.term();
            if (operator === '%')
                value = this.known((0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .format */ .GP)(value, right.kind === 'list' ? right.items : [right], scope.budget));
            else
                value = this.known(value.kind === 'text' ? (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .concatenate */ .u1)([value, right], start, scope.budget) : undefined);
        }
        return value;
    }
    async term() {
        const { scanner, scope } = this;
        let value = await this.primary();
        for (;;) {
            scope.budget.spend(value.text.length);
            if (scanner.take('.')) {
                const method = _values_js__WEBPACK_IMPORTED_MODULE_1__/* .METHODS */ .J8.get(this.firstPart(scanner.next(), () => true));
                value = this.known(method?.(value, scanner.take('(') ? await this.list(')') : [], scope.budget));
            }
            else if (value.kind === 'list' && scanner.take('[')) {
                const [index] = await this.list(']');
                value = this.known(index?.kind === 'number' ? value.items[Number(index.text)] : undefined);
            }
            else if (scanner.take('as')) {
                value = this.known(scanner.take('String') ? (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .asText */ .e1)(value) : undefined);
            }
            else {
                return value;
            }
        }
    }
    firstPart({ text, offset, kind }, isMethod) {
        if (kind !== 'name')
            return '';
        const parts = text.split('.');
        const method = parts.findIndex((part, index) => index > 0 && isMethod(part));
        const name = method < 0 ? text : parts.slice(0, method).join('.');
        this.scanner.at = offset + name.length;
        return name;
    }
    async primary() {
        this.scope.budget.spend(0);
        const token = this.scanner.next();
        if (token.kind === 'string')
            return this.strings(token);
        if (token.kind === 'number')
            return { ...this.place(token), kind: 'number' };
        if ((0,_scanner_js__WEBPACK_IMPORTED_MODULE_2__/* .isName */ .Eo)(token, 'nil', 'None', 'null'))
            return { ...this.place(token), kind: 'none' };
        if (token.kind === 'name')
            return this.named(token);
        if (!(0,_scanner_js__WEBPACK_IMPORTED_MODULE_2__/* .isSymbol */ .Bm)(token, '(', '['))
            return this.known(undefined);
        const isEachAsText = this.scanner.skip(EACH_AS_TEXT);
        const items = await this.list(token.text === '(' ? ')' : ']');
        const [only, second] = items;
        return only && !second && (token.text === '(' || isEachAsText)
            ? only
            : { ...this.place(token), kind: 'list', items };
    }
    async named(token) {
        const name = this.firstPart(token, (part) => _values_js__WEBPACK_IMPORTED_MODULE_1__/* .METHODS */ .J8.has(part) && token.text !== 'File.join');
        const { scanner, scope } = this;
        if (/(?:^|\.)(?:extra|ext|properties)$/.test(name) && scanner.take('[')) {
            return this.known(await scope.lookup('property', await this.list(']')));
        }
        if (!scanner.take('('))
            return this.known(await scope.lookup(name));
        if (name === 'map' && scanner.take('str') && scanner.take(','))
            return this.known((await this.list(')'))[0]);
        const args = await this.list(')');
        return this.known(_values_js__WEBPACK_IMPORTED_MODULE_1__/* .CONVERSIONS */ .Gb.includes(name) ? (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .asText */ .e1)(args[0]) : await scope.lookup(name, args));
    }
    async list(closing) {
        const { scanner } = this;
        const items = [];
        scanner.skip(EACH_AS_TEXT);
        scanner.brackets++;
        while (!scanner.take(closing)) {
            items.push(await this.sum());
            if (!scanner.take(',') && !(0,_scanner_js__WEBPACK_IMPORTED_MODULE_2__/* .isSymbol */ .Bm)(scanner.peek(), closing))
                this.known(undefined);
        }
        scanner.brackets--;
        return items;
    }
    async strings(first) {
        const pieces = [await this.string(first)];
        while (this.scanner.peek().kind === 'string')
            pieces.push(await this.string(this.scanner.next()));
        return this.known((0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .concatenate */ .u1)(pieces, this.place(first), this.scope.budget));
    }
    async string(token) {
        const { scope, definition } = this;
        const written = this.place(token);
        scope.budget.spend(written.text.length);
        if (written.text.includes('\\'))
            return this.known(undefined);
        if (!token.isTemplate)
            return { ...written, kind: 'text' };
        const filled = await scope.budget.expand(written, scope.syntax.placeholder, async (text) => this.known((0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .asText */ .e1)(await new Expression(scope, definition, { ...written, text }).whole())));
        return this.known(/[${}]/.test(filled.text) ? undefined : { ...filled, kind: 'text' });
    }
}
function evaluate(scope, definition) {
    if (definition.value !== undefined)
        return new Expression(scope, definition).whole();
    throw notUnderstood(scope.source, definition);
}
function asVersion(value) {
    if ((0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .isScalar */ .jn)(value))
        return value;
    throw value.source.computed('the value is not text', value.offset);
}


/***/ }),

/***/ 177:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bm: () => (/* binding */ isSymbol),
/* harmony export */   Eo: () => (/* binding */ isName),
/* harmony export */   Lp: () => (/* binding */ Scanner),
/* harmony export */   YD: () => (/* binding */ nestingOf)
/* harmony export */ });
const SPACE = /[^\S\n]+|\\\n/y;
const NAME = /@?[A-Za-z_]\w*(?:(?:\.|::)[A-Za-z_]\w*){0,20}/y;
const NUMBER = /\d+(?:\.\d+)?/y;
const SYMBOL = /<>|<<|[-+*/%|&=!<>:?]{1,2}=|[^]/y;
const COMMENT_MARK = /\/\*|\*\//g;
function isSymbol(token, ...symbols) {
    return token.kind === 'symbol' && symbols.includes(token.text);
}
function isName(token, ...names) {
    return token.kind === 'name' && names.includes(token.text);
}
function nestingOf(token) {
    if (token.kind !== 'symbol')
        return 0;
    return '([{'.includes(token.text) ? 1 : ')]}'.includes(token.text) ? -1 : 0;
}
class Scanner {
    constructor(text, syntax, at = 0) {
        this.brackets = 0;
        this.text = text;
        this.syntax = syntax;
        this.at = at;
    }
    peek() {
        const { at } = this;
        const token = this.next();
        this.at = at;
        return token;
    }
    take(text) {
        const { at } = this;
        const token = this.next();
        if (token.text === text && token.kind !== 'string')
            return true;
        this.at = at;
        return false;
    }
    next() {
        const start = this.at;
        const passedLineEnd = this.skipBlank();
        const offset = this.at;
        if (offset >= this.text.length)
            return { kind: 'end', text: '', offset };
        if (passedLineEnd && this.brackets === 0 && !this.sees(this.syntax.continuation))
            return { kind: 'newline', text: '\n', offset: start };
        if (this.skip(this.syntax.opaque))
            return { kind: 'opaque', text: '', offset };
        const opening = this.sees(this.syntax.stringStart);
        if (opening)
            return this.string(opening[0], opening[1] ?? '');
        const kind = this.skip(NAME) ? 'name' : this.skip(NUMBER) ? 'number' : 'symbol';
        if (kind === 'symbol')
            this.skip(SYMBOL);
        return { kind, text: this.text.slice(offset, this.at), offset };
    }
    sees(pattern) {
        if (!pattern)
            return null;
        pattern.lastIndex = this.at;
        return pattern.exec(this.text);
    }
    skip(pattern) {
        if (!pattern)
            return false;
        pattern.lastIndex = this.at;
        if (!pattern.test(this.text))
            return false;
        this.at = pattern.lastIndex;
        return true;
    }
    skipBlank() {
        for (let passedLineEnd = false;;) {
            if (this.text[this.at] === '\n') {
                passedLineEnd = true;
                this.at++;
            }
            else if (!this.skip(SPACE) && !this.skipNestedComment() && !this.skip(this.syntax.comment)) {
                return passedLineEnd;
            }
        }
    }
    skipNestedComment() {
        if (!this.syntax.nestsComments || !this.text.startsWith('/*', this.at))
            return false;
        COMMENT_MARK.lastIndex = this.at;
        let depth = 0;
        do {
            const mark = COMMENT_MARK.exec(this.text)?.[0];
            depth = mark === undefined ? 0 : depth + (mark === '/*' ? 1 : -1);
        } while (depth > 0);
        this.at = COMMENT_MARK.lastIndex || this.text.length;
        return true;
    }
    string(start, quotes) {
        const { text, syntax, at: offset } = this;
        const isTemplate = syntax.isTemplate(start);
        const codeStart = isTemplate ? syntax.codeStart : undefined;
        const spansLines = quotes.length > 1 || syntax.stringsSpanLines;
        let braces = 0;
        for (this.at += start.length; this.at < text.length; this.at++) {
            const character = text[this.at];
            if (braces > 0)
                braces += character === '{' ? 1 : character === '}' ? -1 : 0;
            else if (character === '\\')
                this.at++;
            else if (character === '\n' && !spansLines)
                break;
            else if (codeStart && text.startsWith(codeStart, this.at))
                [braces, this.at] = [1, this.at + 1];
            else if (text.startsWith(quotes, this.at)) {
                const body = text.slice(offset + start.length, this.at);
                this.at += quotes.length;
                return { kind: 'string', text: body, offset, isTemplate };
            }
        }
        return { kind: 'opaque', text: '', offset };
    }
}


/***/ }),

/***/ 4081:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GP: () => (/* binding */ format),
/* harmony export */   Gb: () => (/* binding */ CONVERSIONS),
/* harmony export */   J8: () => (/* binding */ METHODS),
/* harmony export */   e1: () => (/* binding */ asText),
/* harmony export */   fj: () => (/* binding */ join),
/* harmony export */   jn: () => (/* binding */ isScalar),
/* harmony export */   u1: () => (/* binding */ concatenate)
/* harmony export */ });
const FORMAT_FIELD = /(%[sdi]|\{\d*\})/;
function isScalar(value) {
    return value.kind === 'text' || value.kind === 'number';
}
function asText(value) {
    return value && isScalar(value) ? { ...value, kind: 'text' } : undefined;
}
function concatenate(pieces, whole, budget) {
    return pieces.every(isScalar) ? { ...budget.join(pieces, whole), kind: 'text' } : undefined;
}
function join(self, [argument], budget) {
    const [list, separator] = self.kind === 'list' ? [self, argument] : [argument, self];
    if (list?.kind !== 'list' || separator?.kind !== 'text')
        return undefined;
    return concatenate(list.items.flatMap((item) => [separator, item]).slice(1), list, budget);
}
function format(template, args, budget) {
    const parts = template.text.split(FORMAT_FIELD, 2 * args.length + 2);
    if (template.kind !== 'text' || parts.length !== 2 * args.length + 1)
        return undefined;
    const pieces = parts.map((part, index) => {
        if (index % 2 === 0)
            return /[%{}]/.test(part) ? undefined : { ...template, text: part };
        return args[Number(/\d+/.exec(part)?.[0] ?? (index - 1) / 2)];
    });
    return pieces.every((piece) => piece !== undefined) ? concatenate(pieces, template, budget) : undefined;
}
const same = (self, args) => (args.length === 0 ? self : undefined);
const text = (self, args) => (args.length === 0 ? asText(self) : undefined);
const trim = (self, args) => (args.length === 0 ? asText({ ...self, text: self.text.trim() }) : undefined);
const compact = (self) => self.kind === 'list' ? { ...self, items: self.items.filter(({ kind }) => kind !== 'none') } : undefined;
const METHODS = new Map([
    ['freeze', same],
    ['dup', same],
    ['get', same],
    ['to_s', text],
    ['toString', text],
    ['strip', trim],
    ['trim', trim],
    ['chomp', trim],
    ['compact', compact],
    ['join', join],
    ['format', format],
]);
const CONVERSIONS = ['str', 'Gem::Version.new', 'Gem::Version.create'];


/***/ }),

/***/ 9460:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $K: () => (/* binding */ findOption),
/* harmony export */   UH: () => (/* binding */ readIniKey),
/* harmony export */   rQ: () => (/* binding */ optionLines)
/* harmony export */ });
/* harmony import */ var _text_quote_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(983);
/* harmony import */ var _expansion_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8352);
/* harmony import */ var _source_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(716);
/* harmony import */ var _key_path_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6421);
/* harmony import */ var _plain_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4106);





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
    const lines = optionLines(source, key).map((line) => ({ ...line, text: (0,_plain_js__WEBPACK_IMPORTED_MODULE_4__/* .bareValue */ .Gz)(line.text) }));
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


/***/ }),

/***/ 7144:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  PRIVATE_CLASSIFIER: () => (/* reexport */ PRIVATE_CLASSIFIER),
  identifyPyproject: () => (/* reexport */ identifyPyproject),
  identifySetupCfg: () => (/* reexport */ identifySetupCfg),
  identifySetupPy: () => (/* reexport */ identifySetupPy),
  openModuleOf: () => (/* reexport */ openModuleOf),
  readAttribute: () => (/* reexport */ readAttribute),
  readPyproject: () => (/* reexport */ readPyproject),
  readPython: () => (/* reexport */ readPython),
  readSetupCfg: () => (/* reexport */ readSetupCfg),
  readSetupPy: () => (/* reexport */ readSetupPy),
  readVariable: () => (/* reexport */ readVariable)
});

// EXTERNAL MODULE: ./.build/src/text/quote.js
var quote = __webpack_require__(983);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./.build/src/memory/memory.js
var memory = __webpack_require__(2840);
// EXTERNAL MODULE: ./.build/src/text/choices.js
var choices = __webpack_require__(3875);
// EXTERNAL MODULE: ./.build/src/manifest/expansion.js
var expansion = __webpack_require__(8352);
// EXTERNAL MODULE: ./.build/src/manifest/code/expression.js
var expression = __webpack_require__(9957);
// EXTERNAL MODULE: ./.build/src/manifest/source.js
var manifest_source = __webpack_require__(716);
// EXTERNAL MODULE: ./.build/src/manifest/code/definitions.js
var definitions = __webpack_require__(5249);
// EXTERNAL MODULE: ./.build/src/manifest/code/scanner.js
var code_scanner = __webpack_require__(177);
;// CONCATENATED MODULE: ./.build/src/manifest/code/python-module.js



const PYTHON = {
    comment: /#[^\n]*/y,
    stringStart: /[rbuf]{0,2}("""|'''|"|')/iy,
    isTemplate: (start) => /f/i.test(start),
    placeholder: /\{([^{}]*)\}/g,
};
const SETUP_NAME = 'setup(name)';
const SETUP_VERSION = 'setup(version)';
const STAR = '*';
const OWN_SCOPE = ['def', 'class', 'async'];
const MAY_NOT_RUN = ['if', 'elif', 'else', 'try', 'except', 'finally', 'for', 'while', 'with', 'match', 'case'];
const LONGEST_STATEMENT = 2000;
class ModuleWalk {
    constructor(source) {
        this.blocks = [];
        this.source = source;
        this.scanner = new code_scanner/* Scanner */.Lp(source.text, PYTHON);
        this.definitions = new definitions/* Definitions */.R(source);
    }
    run() {
        for (let startsLine = true, isDone = false; !isDone;) {
            const { tokens, ending } = this.statement();
            const [first] = tokens;
            if (first)
                this.interpret(first, tokens, startsLine, (0,code_scanner/* isSymbol */.Bm)(ending, ':'));
            startsLine = ending.kind === 'newline';
            isDone = ending.kind === 'end';
        }
    }
    statement() {
        const tokens = [];
        let depth = 0;
        let setupDepth;
        for (let previous;;) {
            const token = this.scanner.next();
            const opensBlock = (0,code_scanner/* isSymbol */.Bm)(token, ':') && tokens[0] && (0,code_scanner/* isName */.Eo)(tokens[0], ...OWN_SCOPE, ...MAY_NOT_RUN);
            const isLast = token.kind === 'newline' || (0,code_scanner/* isSymbol */.Bm)(token, ';') || opensBlock;
            if (token.kind === 'end' || (depth === 0 && isLast))
                return { tokens, ending: token };
            if (token.kind === 'newline')
                continue;
            depth = Math.max(0, depth + (0,code_scanner/* nestingOf */.YD)(token));
            if ((0,code_scanner/* isSymbol */.Bm)(token, '(') && previous?.kind === 'name' && /(?:^|\.)setup$/.test(previous.text))
                setupDepth = depth;
            if (depth < (setupDepth ?? 0))
                setupDepth = undefined;
            if (depth === setupDepth && previous && (0,code_scanner/* isName */.Eo)(previous, 'version', 'name') && (0,code_scanner/* isSymbol */.Bm)(token, '=')) {
                const name = previous.text === 'name' ? SETUP_NAME : SETUP_VERSION;
                this.definitions.add(name, { offset: previous.offset, value: this.scanner.at, isItem: true });
            }
            if (tokens.length < LONGEST_STATEMENT)
                tokens.push(token);
            previous = token;
        }
    }
    interpret(first, tokens, startsLine, opensBlock) {
        const { blocks, source } = this;
        const indent = startsLine ? first.offset - source.text.lastIndexOf('\n', first.offset) : Infinity;
        while (startsLine && (blocks.at(-1)?.indent ?? -1) >= indent)
            blocks.pop();
        const isOwnScope = blocks.at(-1)?.isOwnScope ?? false;
        if (opensBlock) {
            if (blocks.length === manifest_source/* DEEPEST_NESTING */.qw)
                throw source.tooDeep(first.offset);
            blocks.push({ indent, isOwnScope: isOwnScope || (0,code_scanner/* isName */.Eo)(first, ...OWN_SCOPE) });
        }
        else if ((0,code_scanner/* isName */.Eo)(first, 'global')) {
            for (const { text } of tokens.slice(1))
                this.define(text, { offset: first.offset, value: undefined });
        }
        else if (!isOwnScope) {
            if ((0,code_scanner/* isName */.Eo)(first, 'from', 'import'))
                this.imports(first, tokens);
            else
                this.assignments(first, tokens);
        }
    }
    define(name, definition) {
        this.definitions.add(name, this.blocks.length === 0 ? definition : { offset: definition.offset, value: undefined });
    }
    imports({ offset }, tokens) {
        const keyword = tokens.findIndex((token) => (0,code_scanner/* isName */.Eo)(token, 'import'));
        const module = tokens
            .slice(1, Math.max(keyword, 1))
            .map(({ text }) => text)
            .join('');
        const prefix = module === '' || module.endsWith('.') ? module : `${module}.`;
        const names = tokens
            .slice(keyword + 1)
            .filter((token) => (0,code_scanner/* nestingOf */.YD)(token) === 0)
            .map(({ text }) => text);
        for (const item of names.join(' ').split(',')) {
            const [name = '', alias] = item.trim().split(' as ');
            const [head = ''] = name.split('.');
            this.define(alias ?? head, { offset, value: undefined, imported: prefix + (alias ? name : head) });
        }
    }
    assignments({ offset }, tokens) {
        const names = [];
        let target = [];
        let value;
        let isPlain = true;
        let depth = 0;
        for (const token of tokens) {
            depth += (0,code_scanner/* nestingOf */.YD)(token);
            if (depth > 0 || token.kind !== 'symbol' || !/^(?:[-+*/%|&]+)?=$/.test(token.text)) {
                target.push(token);
                continue;
            }
            const colon = target.findIndex((part) => (0,code_scanner/* isSymbol */.Bm)(part, ':'));
            const assigned = colon === 1 ? target.slice(0, 1) : target;
            isPlain &&= token.text === '=' && assigned.length === 1;
            names.push(...assigned.filter(({ kind }) => kind === 'name').map(({ text }) => text));
            value = token.offset + 1;
            target = [];
        }
        for (const name of names)
            this.define(name, { offset, value: isPlain ? value : undefined });
    }
}
function definitionsOf(source) {
    const walk = new ModuleWalk(source);
    walk.run();
    return walk.definitions;
}

// EXTERNAL MODULE: ./.build/src/manifest/code/values.js
var values = __webpack_require__(4081);
;// CONCATENATED MODULE: ./.build/src/manifest/code/python.js








const PRIVATE_CLASSIFIER = /^\s*Private ::/;
const DOTTED_NAME = /^\.{0,20}\w{1,200}(?:\.\w{1,200}){0,20}$/;
function moduleFiles(path) {
    const files = [external_node_path_.posix.join(path, '__init__.py'), `${path}.py`];
    return /(?:version|about|meta|info)[^/]*$/i.test(path) ? files.reverse() : files;
}
function importedFiles(source, module) {
    const dots = module.search(/[^.]|$/);
    const names = module.slice(dots).split('.');
    if (dots > 0) {
        const path = '../'.repeat(dots - 1) + names.join('/');
        return dots === module.length ? [`${path}__init__.py`] : moduleFiles(path);
    }
    const up = source.directory
        .split('/')
        .reverse()
        .indexOf(names[0] ?? '') + 1;
    return (up > 0 ? ['../'.repeat(up)] : ['', 'src/']).flatMap((root) => moduleFiles(root + names.join('/')));
}
async function openModuleOf(source, dotted, files) {
    const lastDot = dotted.lastIndexOf('.');
    if (lastDot < 0 || !DOTTED_NAME.test(dotted))
        return undefined;
    const module = dotted.slice(0, /^\.+\w+$/.test(dotted) ? lastDot + 1 : lastDot);
    return files.openFirst(source.directory, importedFiles(source, module));
}
class Modules {
    constructor(start, files) {
        this.parsed = new Map();
        this.files = files;
        this.budget = new expansion/* Budget */._(start, 'constants or imports');
    }
    async valueOf(source, name, before = Infinity) {
        this.budget.spend(0);
        const definitions = (0,memory/* remember */.kY)(this.parsed, source, () => definitionsOf(source));
        const [head = ''] = name.split('.', 1);
        const definition = definitions.last(head, before);
        if (!definition)
            return this.fromStarImports(source, definitions.all(STAR), name);
        const { imported, offset } = definition;
        if (imported !== undefined) {
            const value = await this.imported(source, imported + name.slice(head.length));
            if (!value)
                throw source.computed(`it is imported as ${(0,quote/* quote */.hD)(imported)}, which no file here spells out`, offset);
            return value;
        }
        if (head !== name)
            return undefined;
        const lookup = (other, args) => args ? Promise.resolve(undefined) : this.valueOf(source, other, offset);
        return (0,expression/* evaluate */._)({ source, syntax: PYTHON, budget: this.budget, lookup }, definition);
    }
    async imported(source, dotted) {
        const target = await openModuleOf(source, dotted, this.files);
        return target && this.valueOf(target, dotted.slice(dotted.lastIndexOf('.') + 1));
    }
    async fromStarImports(source, stars, name) {
        const imported = stars.findLast((star) => /version|about/i.test(star.imported ?? ''))?.imported;
        return imported === undefined ? undefined : this.imported(source, imported.slice(0, -STAR.length) + name);
    }
    async version(source, names) {
        for (const name of names) {
            const value = await this.valueOf(source, name);
            if (!value)
                continue;
            const isNumbers = value.kind === 'list' && value.items.every(({ kind }) => kind === 'number');
            const joined = isNumbers && (0,values/* join */.fj)(value, [{ ...value, kind: 'text', text: '.' }], this.budget);
            return (0,expression/* asVersion */.Z)(joined || value);
        }
        throw source.noVersion((0,choices/* listOf */.c3)(names.filter((name) => name !== SETUP_VERSION).map(quote/* quote */.hD)));
    }
}
function readVariable(source, names, files) {
    return new Modules(source, files).version(source, names);
}
function readPython(source, files) {
    const file = external_node_path_.posix.basename(source.path);
    const names = file === 'setup.py' ? [SETUP_VERSION, '__version__'] : ['__version__', 'VERSION'];
    return readVariable(source, /version|about/i.test(file) ? [...names, 'version'] : names, files);
}
async function readAttribute(attribute, folders, files) {
    const { text, source, offset } = attribute;
    const [top = '', ...inner] = text.split('.', 20);
    const name = inner.pop();
    const shared = folders.get('');
    const roots = shared === undefined ? ['.', 'src'] : [shared, '.'];
    const own = folders.get(top);
    const packages = own === undefined ? roots.map((root) => external_node_path_.posix.join(root, top)) : [own];
    const paths = name === undefined ? ['__init__.py'] : packages.flatMap((path) => moduleFiles(external_node_path_.posix.join(path, ...inner)));
    const module = await files.openFirst(source.directory, paths);
    if (module)
        return readVariable(module, [name ?? top], files);
    const reason = `it is dynamic, and the module of ${(0,quote/* quote */.hD)(text)} is not at ${(0,choices/* listOf */.c3)(paths.map(quote/* quote */.hD))}`;
    throw source.computed(reason, offset);
}

// EXTERNAL MODULE: ./.build/src/manifest/error.js
var manifest_error = __webpack_require__(6379);
;// CONCATENATED MODULE: ./.build/src/manifest/code/setup-script.js


const FROM_GIT = /versioneer|scm_version|setuptools_scm|git_version|^pbr$|^git$|^git (?:describe|tag)\b/;
const ASSIGNS = /\w+[ \t]*(?::[ \t]*str[ \t]*)?=/y;
const NOTHING_YET = /[ \t]*(?:None|''|"")[ \t]*\n/y;
const MOST_ALIASES = 10;
const MOST_MODULES = 16;
const LONGEST_TEXT = 200;
function* tokensOf(text, at = 0) {
    const scanner = new code_scanner/* Scanner */.Lp(text, PYTHON, at);
    for (let token = scanner.next(); token.kind !== 'end'; token = scanner.next())
        yield token;
}
function plainExpression({ text }, at) {
    let name;
    let depth = 0;
    let around = 0;
    for (const token of tokensOf(text, at)) {
        if (depth === 0 && (token.kind === 'newline' || (0,code_scanner/* isSymbol */.Bm)(token, ',', ')', ';')))
            break;
        if (token.kind === 'newline')
            continue;
        const isOutside = depth <= around && (0,code_scanner/* nestingOf */.YD)(token) === 0;
        const isOperator = (0,code_scanner/* isName */.Eo)(token, 'if', 'or', 'and') || (token.kind !== 'name' && !(0,code_scanner/* isSymbol */.Bm)(token, '.'));
        if ((isOutside && isOperator) || (token.kind === 'name' && /\b(?:environ|getenv)\b/.test(token.text)))
            return undefined;
        depth += (0,code_scanner/* nestingOf */.YD)(token);
        around = name === undefined && (0,code_scanner/* isSymbol */.Bm)(token, '(') ? depth : Math.min(around, depth);
        if (name !== undefined || token.kind === 'name')
            name = name === undefined ? token.text : '';
    }
    return name;
}
function valueStarts({ text }, definitions) {
    return definitions.flatMap(({ offset, imported }) => {
        const scanner = new code_scanner/* Scanner */.Lp(text, PYTHON, offset);
        if (imported !== undefined)
            return [];
        if (!scanner.skip(ASSIGNS))
            return [undefined];
        return scanner.skip(NOTHING_YET) ? [] : [scanner.at];
    });
}
function passesVersionOn(source) {
    const definitions = definitionsOf(source);
    let start = definitions.last(SETUP_VERSION)?.value;
    if (start === undefined)
        return /\bsetup\(\s{0,200}\*\*/.test(source.text);
    for (let count = 0; count < MOST_ALIASES && start !== undefined; count++) {
        const name = plainExpression(source, start);
        if (name === undefined)
            return false;
        const starts = valueStarts(source, definitions.all(name));
        if (starts.length !== 1)
            return starts.length === 0;
        start = starts[0];
    }
    return false;
}
function importedHelper(source) {
    const definitions = definitionsOf(source);
    let previous = '';
    for (const token of tokensOf(source.text)) {
        const imported = (0,code_scanner/* isSymbol */.Bm)(token, '(') && /version/i.test(previous) && definitions.last(previous)?.imported;
        if (imported && !/^(?:setuptools|distutils|packaging|pkg_resources|platform)\./.test(imported))
            return imported;
        previous = token.kind === 'name' ? token.text : '';
    }
    return undefined;
}
function functionText({ text }, name) {
    const start = `\n${text}`.indexOf(`\ndef ${name}(`);
    return start < 0 ? '' : (text.slice(start).split(/\n(?=[^\s#)])/, 1)[0] ?? '');
}
function cluesIn(code) {
    const modules = new Set();
    let folders = [];
    let namesVariable = false;
    let usesGit = false;
    for (const token of tokensOf(code)) {
        const { kind, text } = token;
        const isShortText = kind === 'string' && text.length < LONGEST_TEXT;
        namesVariable ||= text.includes('__version__');
        usesGit ||= (kind === 'name' || isShortText) && FROM_GIT.test(text);
        if (isShortText)
            folders = [...folders.slice(-3), text];
        else if (!(0,code_scanner/* isSymbol */.Bm)(token, ',', '/'))
            folders = [];
        const isModule = isShortText && text.endsWith('.py') && text !== 'setup.py';
        if (isModule && modules.size < MOST_MODULES)
            modules.add(folders.join('/'));
    }
    return { modules: [...modules], namesVariable, usesGit };
}

;// CONCATENATED MODULE: ./.build/src/manifest/code/setup-py.js





const VERSION_MODULE = /^(?:__init__|\w{0,40}(?:version|about|meta|info|release)\w{0,40})\.py$/i;
const ROOTS = ['', 'src/', 'lib/'];
const MOST_TRIED = 12;
async function projectName(source, files) {
    return (await (0,manifest_error/* ifWritten */.rP)(() => readVariable(source, [SETUP_NAME], files)))?.text;
}
async function packageFolders(source, files) {
    const written = (await projectName(source, files))?.slice(0, 200) ?? '';
    const name = written.toLowerCase().replaceAll('-', '_');
    const spellings = [
        name,
        name.replace(/^(?:python_|py_?|django_)|_?(?:python|py)$/, ''),
        written,
        name.replace(/[._]/g, '/'),
    ];
    const top = await files.list(source.directory, '.');
    const folders = [];
    for (const root of ROOTS) {
        const isThere = root === '' || (top?.includes(root.slice(0, -1)) ?? true);
        const names = isThere ? await files.list(source.directory, root || '.') : [];
        const fitting = spellings.filter((one) => one !== '' && (names?.includes(one.split('/', 1)[0] ?? '') ?? true));
        folders.push(...fitting.map((one) => root + one));
    }
    return [...new Set(folders)];
}
async function versionIn(paths, script, files) {
    let found;
    for (const path of [...new Set(paths)].slice(0, MOST_TRIED)) {
        const module = await files.openFirst(script.directory, [path]);
        const version = module && (await (0,manifest_error/* ifWritten */.rP)(() => readPython(module, files)));
        found ??= version;
        if (version && version.text !== found?.text)
            throw script.computed('the modules that it may take it from differ');
    }
    return found;
}
async function codeOf(script, files) {
    const helper = importedHelper(script);
    const module = helper === undefined ? undefined : await openModuleOf(script, helper, files);
    return module ? `${script.text}\n${functionText(module, helper?.split('.').at(-1) ?? '')}` : script.text;
}
async function fromPackage(script, files) {
    const { modules, namesVariable, usesGit } = cluesIn(await codeOf(script, files));
    const likely = modules.filter((path) => VERSION_MODULE.test(external_node_path_.posix.basename(path)));
    if (usesGit || (likely.length === 0 && !namesVariable))
        return undefined;
    const inPackage = async (names) => {
        const folders = await packageFolders(script, files);
        return versionIn(names.flatMap((name) => folders.map((folder) => `${folder}/${name}`)), script, files);
    };
    if (likely.length === 0)
        return (await versionIn(modules, script, files)) ?? inPackage(['__init__.py']);
    return ((await versionIn(likely.filter((path) => path.includes('/')), script, files)) ??
        (await inPackage(likely.map((path) => external_node_path_.posix.basename(path)))) ??
        versionIn(likely, script, files));
}
async function readSetupPy(source, files, { searches }) {
    try {
        const written = await readPython(source, files);
        const isOverwritten = written.source === source &&
            /^0(?:\.0)*$/.test(written.text) &&
            /\bexec(?:file)? ?\(/.test(source.text.slice(written.offset));
        return (isOverwritten ? await fromPackage(source, files) : undefined) ?? written;
    }
    catch (error) {
        const version = searches && (0,manifest_error/* isSoundFile */.OD)(error) && passesVersionOn(source) ? await fromPackage(source, files) : undefined;
        if (!version)
            throw error;
        return version;
    }
}
async function identifySetupPy(source, files) {
    let isPrivate = false;
    for (const { kind, text } of tokensOf(source.text))
        isPrivate ||= kind === 'string' && PRIVATE_CLASSIFIER.test(text);
    return { name: await projectName(source, files), isPrivate };
}

// EXTERNAL MODULE: ./.build/src/manifest/pattern.js
var manifest_pattern = __webpack_require__(1223);
// EXTERNAL MODULE: ./.build/src/manifest/data/plain.js
var plain = __webpack_require__(4106);
// EXTERNAL MODULE: ./.build/src/manifest/data/ini.js
var ini = __webpack_require__(9460);
;// CONCATENATED MODULE: ./.build/src/manifest/data/setup-cfg.js



function setup_cfg_packageFolders(source) {
    const pairs = (0,ini/* optionLines */.rQ)(source, 'options.package_dir').map(({ text }) => text.split('=', 2));
    return new Map(pairs.flatMap(([name = '', folder]) => (folder ? [[name.trim(), folder.trim()]] : [])));
}
async function readSetupCfg(source, files) {
    const version = await (0,ini/* findOption */.$K)(source, 'metadata.version');
    if (!version)
        throw source.noVersion('"version" under [metadata]');
    const target = { ...version, text: version.text.slice('attr:'.length).trim() };
    if (version.text.startsWith('attr:'))
        return readAttribute(target, setup_cfg_packageFolders(source), files);
    return version.text.startsWith('file:') ? (0,plain/* readPlain */.rM)(await files.follow(target)) : version;
}
async function identifySetupCfg(source) {
    const isPrivate = (0,ini/* optionLines */.rQ)(source, 'metadata.classifiers').some(({ text }) => PRIVATE_CLASSIFIER.test(text));
    return { name: (await (0,ini/* findOption */.$K)(source, 'metadata.name'))?.text, isPrivate };
}

// EXTERNAL MODULE: ./.build/src/manifest/data/toml.js
var toml = __webpack_require__(9552);
;// CONCATENATED MODULE: ./.build/src/manifest/data/pyproject.js








const SECTIONS = ['project', 'tool', 'build-system'];
const FIELDS = ['name', 'version', 'dynamic', 'build-backend', 'classifiers'];
const TOOLS = ['poetry', 'poetry-dynamic-versioning', 'hatch', 'setuptools', 'pdm', 'flit', 'uv', 'setuptools_scm'];
const HATCH_DEFAULT = /^(?:__version__|VERSION) *= *["']v?([^"'\n]+)["']/im;
function fromPythonRegex({ text, source, offset }) {
    const pattern = text.replace(/^\(\?[im]+\)/, '').replaceAll('(?P<', '(?<');
    try {
        return new RegExp(pattern.replace(/\(\?P=(\w+)\)/g, '\\k<$1>'), /^\(\?m?i/.test(text) ? 'im' : 'm');
    }
    catch {
        throw source.computed(`it is dynamic, and only Python can read the pattern ${(0,quote/* quote */.hD)(text)}`, offset);
    }
}
async function fromPath(project, table, files) {
    const path = project.text(`${table}.path`);
    const origin = project.text(`${table}.source`)?.text ?? 'file';
    if (!path || !['file', 'regex', 'code'].includes(origin))
        return undefined;
    const target = await files.follow(path);
    const pattern = project.text(`${table}.pattern`);
    if (!pattern && target.path.endsWith('.py')) {
        const expression = project.text(`${table}.expression`)?.text;
        return readVariable(target, expression ? [expression] : ['__version__', 'VERSION', 'version'], files);
    }
    const regex = pattern ? fromPythonRegex(pattern) : HATCH_DEFAULT;
    const version = (0,manifest_pattern/* matchPattern */.g)(target, regex, 1);
    if (!version)
        throw target.noVersion(`match for the pattern of [${table}]`);
    return version;
}
async function fromSetuptools(project, files) {
    const [file] = project.texts('tool.setuptools.dynamic.version.file');
    if (file)
        return (0,plain/* readPlain */.rM)(await files.follow(file));
    const attribute = project.text('tool.setuptools.dynamic.version.attr');
    if (!attribute)
        return undefined;
    const [where] = project.texts('tool.setuptools.packages.find.where');
    const folders = new Map(where ? [['', where.text]] : []);
    for (const [name, { text }] of project.entry('tool.setuptools.package-dir')?.children ?? []) {
        if (text !== undefined)
            folders.set(name, text);
    }
    return readAttribute(attribute, folders, files);
}
async function fromFlit(project, files, { searches }) {
    const backend = project.text('build-system.build-backend')?.text ?? '';
    if (searches ? !/^flit(?:_core)?\./.test(backend) : backend !== 'flit_core.buildapi')
        return undefined;
    const module = project.text('tool.flit.module.name') ?? project.text('project.name') ?? project.text('tool.flit.metadata.module');
    if (!module)
        return undefined;
    const attribute = { ...module, text: `${module.text.replaceAll('-', '_')}.__version__` };
    return readAttribute(attribute, new Map(), files);
}
function fromPoetry(project) {
    const plugin = project.entry('tool.poetry-dynamic-versioning.enable');
    if (plugin?.isTrue)
        throw project.source.computed('it is dynamic, set by poetry-dynamic-versioning', plugin.offset);
    return project.text('tool.poetry.version');
}
async function fromSetupFiles(project, files, reading) {
    const backend = project.text('build-system.build-backend')?.text ?? 'setuptools';
    if (!backend.startsWith('setuptools') || project.entry('tool.setuptools_scm'))
        return undefined;
    const script = await files.openFirst(project.source.directory, ['setup.py']);
    const fromScript = script && (await (0,manifest_error/* ifWritten */.rP)(() => readSetupPy(script, files, reading)));
    if (fromScript ?? /\bversion\s{0,20}=/.test(script?.text ?? ''))
        return fromScript;
    const config = await files.openFirst(project.source.directory, ['setup.cfg']);
    return config && (0,manifest_error/* ifWritten */.rP)(() => readSetupCfg(config, files));
}
function outlineOf(source) {
    return (0,toml/* outlineToml */.z)(source, (name, depth) => depth === 1 ? SECTIONS.includes(name) : depth > 2 || FIELDS.includes(name) || TOOLS.includes(name));
}
function identifyPyproject(source) {
    const project = outlineOf(source);
    const classifiers = [...project.texts('project.classifiers'), ...project.texts('tool.poetry.classifiers')];
    const name = project.text('project.name') ?? project.text('tool.poetry.name') ?? project.text('tool.flit.metadata.module');
    const isNoPackage = project.isOff('tool.uv.package') || project.isOff('tool.poetry.package-mode');
    return { name: name?.text, isPrivate: isNoPackage || classifiers.some(({ text }) => PRIVATE_CLASSIFIER.test(text)) };
}
async function readPyproject(source, files, reading) {
    const project = outlineOf(source);
    const version = project.text('project.version') ??
        (await fromPath(project, 'tool.hatch.version', files)) ??
        (await fromPath(project, 'tool.pdm.version', files)) ??
        (await fromSetuptools(project, files)) ??
        fromPoetry(project) ??
        (await fromFlit(project, files, reading));
    if (version)
        return version;
    const dynamic = project.texts('project.dynamic').find(({ text }) => text === 'version');
    const elsewhere = dynamic && reading.isNamed && reading.searches && (await fromSetupFiles(project, files, reading));
    if (elsewhere)
        return elsewhere;
    if (dynamic)
        throw source.computed('it is dynamic, and comes from git or from the build', dynamic.offset);
    throw source.noVersion('"version" under [project] or [tool.poetry]');
}

;// CONCATENATED MODULE: ./.build/src/manifest/readers/python.js






/***/ })

};
;