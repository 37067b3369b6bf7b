"use strict";
exports.id = 44;
exports.ids = [44];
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

/***/ 4044:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  autoconfName: () => (/* reexport */ autoconfName),
  cabalName: () => (/* reexport */ cabalName),
  cmakeName: () => (/* reexport */ cmakeName),
  descriptionName: () => (/* reexport */ descriptionName),
  elixirName: () => (/* reexport */ elixirName),
  findCodeProperty: () => (/* reexport */ findCodeProperty),
  findOption: () => (/* reexport */ ini/* findOption */.$K),
  findProperty: () => (/* reexport */ findProperty),
  findVersionCode: () => (/* reexport */ findVersionCode),
  gradleName: () => (/* reexport */ gradleName),
  mesonName: () => (/* reexport */ mesonName),
  optionLines: () => (/* reexport */ ini/* optionLines */.rQ),
  readAutoconf: () => (/* reexport */ readAutoconf),
  readCabal: () => (/* reexport */ readCabal),
  readCmake: () => (/* reexport */ readCmake),
  readDescription: () => (/* reexport */ readDescription),
  readElixir: () => (/* reexport */ readElixir),
  readGradle: () => (/* reexport */ readGradle),
  readIniKey: () => (/* reexport */ ini/* readIniKey */.UH),
  readMeson: () => (/* reexport */ readMeson),
  readProperties: () => (/* reexport */ readProperties),
  readPropertiesKey: () => (/* reexport */ readPropertiesKey),
  readRuby: () => (/* reexport */ readRuby),
  readSbt: () => (/* reexport */ readSbt),
  readSpec: () => (/* reexport */ readSpec),
  readWordpress: () => (/* reexport */ readWordpress),
  specName: () => (/* reexport */ specName),
  wordpressName: () => (/* reexport */ wordpressName)
});

// EXTERNAL MODULE: ./.build/src/text/quote.js
var quote = __webpack_require__(983);
// EXTERNAL MODULE: ./.build/src/manifest/expansion.js
var expansion = __webpack_require__(8352);
// EXTERNAL MODULE: ./.build/src/manifest/source.js
var manifest_source = __webpack_require__(716);
;// CONCATENATED MODULE: ./.build/src/manifest/code/m4-calls.js

const PIECE = /(?:#|dnl\b)[^\n]*|\w+\(?|[[(),]|[^\s\w[(),#]+|\s+/y;
const QUOTE = /[[\]]/g;
function endOfQuoted(source, start) {
    QUOTE.lastIndex = start;
    let depth = 0;
    do {
        const mark = QUOTE.exec(source.text)?.[0];
        if (mark === undefined)
            throw source.malformed('M4', 'a "[" is not closed', start);
        depth += mark === '[' ? 1 : -1;
    } while (depth > 0);
    return QUOTE.lastIndex;
}
function* callsOf(source) {
    const { text } = source;
    let call;
    let argument;
    let depth = 0;
    for (let end = 0; end < text.length;) {
        const at = end;
        PIECE.lastIndex = at;
        PIECE.test(text);
        end = text[at] === '[' ? endOfQuoted(source, at) : PIECE.lastIndex;
        const piece = text.slice(at, end);
        if (/^(?:#|dnl\b)/.test(piece))
            continue;
        if (!call) {
            if (/^\w+\($/.test(piece))
                [call, depth] = [{ name: piece.slice(0, -1), args: [], offset: at }, 1];
        }
        else if (depth === 1 && (piece === ',' || piece === ')')) {
            const whole = source.locate(argument?.text.trimEnd() ?? '', argument?.offset ?? at);
            if (call.args.push(whole) > manifest_source/* MOST_KEPT */.l$)
                throw source.tooCrowded();
            argument = undefined;
            if (piece === ',')
                continue;
            yield call;
            call = undefined;
        }
        else if (argument ?? piece.trim() !== '') {
            depth += piece === ')' ? -1 : piece.endsWith('(') ? 1 : 0;
            argument = source.locate((argument?.text ?? '') + piece, argument?.offset ?? at);
        }
    }
    if (call)
        throw source.malformed('M4', 'a call is not closed', call.offset);
}

;// CONCATENATED MODULE: ./.build/src/manifest/code/autoconf.js




const DEFINES = ['m4_define', 'define', 'm4_pushdef'];
const INCLUDES = ['m4_include', 'm4_sinclude', 'include', 'sinclude'];
const MAY_DEFINE = /(?:define|pushdef|append)(?:_default)?\(\s{0,100}\[?(\w+)/g;
const WORD = /([A-Za-z_]\w*)(?:\(\))?/g;
const LIKE_A_MACRO = /_|version|major|minor|micro|patch|suffix/i;
function unquoted({ text }) {
    return text.replace(/[[\]]/g, '').trim();
}
class Macros {
    constructor(source, files) {
        this.bodies = new Map();
        this.source = source;
        this.files = files;
        this.budget = new expansion/* Budget */._(source, 'macros');
    }
    async findInit(source = this.source) {
        this.budget.spend(source.text.length);
        for (const call of callsOf(source)) {
            if (call.name === 'AC_INIT')
                return call;
            const [first, second] = call.args;
            if (first && DEFINES.includes(call.name)) {
                this.bodies.set(unquoted(first), second ?? { ...first, text: '' });
            }
            else if (first && INCLUDES.includes(call.name) && /version/i.test(first.text)) {
                const included = await this.files.openFirst(this.source.directory, [unquoted(first)]);
                if (included)
                    await this.findInit(included);
            }
            else {
                const written = `${call.name}(${call.args.map(({ text }) => text).join()}`;
                for (const [, name = ''] of written.matchAll(MAY_DEFINE))
                    this.bodies.set(name, undefined);
            }
            if (this.bodies.size > manifest_source/* MOST_KEPT */.l$)
                throw source.tooCrowded();
        }
        return undefined;
    }
    async expand(argument, isLabel) {
        const value = await this.budget.expand(argument, WORD, async (word) => {
            const body = this.bodies.get(word);
            if (body)
                return this.expand(body, isLabel);
            if (!this.bodies.has(word) && isLabel(word))
                return { ...argument, text: word };
            throw argument.source.computed(`only Autoconf would tell what ${(0,quote/* quote */.hD)(word)} comes to`, argument.offset);
        });
        return { ...value, text: unquoted(value) };
    }
}
async function autoconfName(source, files) {
    const macros = new Macros(source, files);
    const [name, version] = (await macros.findInit())?.args ?? [];
    const isPlain = (word) => !/^m4_|^[A-Z]+_[A-Z_]+$/.test(word);
    return name && version && (await macros.expand(name, isPlain)).text;
}
async function readAutoconf(source, files) {
    const macros = new Macros(source, files);
    const argument = (await macros.findInit())?.args[1];
    if (!argument)
        throw source.noVersion('second argument in a call of AC_INIT');
    const version = await macros.expand(argument, (word) => !LIKE_A_MACRO.test(word));
    if (/^v?\d[\w.+~-]*$/.test(version.text))
        return version;
    throw source.computed(`AC_INIT is given ${(0,quote/* quote */.hD)(version.text)}`, argument.offset);
}

// EXTERNAL MODULE: ./.build/src/manifest/data/plain.js
var plain = __webpack_require__(4106);
;// CONCATENATED MODULE: ./.build/src/manifest/code/cmake-commands.js

const cmake_commands_PIECE = /#?\[(=*)\[|#[^\n]*|["()]|[^\s"()#]+/g;
function cmake_commands_endOfQuoted(text, from) {
    let at = from;
    while (at < text.length && text[at] !== '"')
        at += text[at] === '\\' ? 2 : 1;
    return at < text.length ? at : -1;
}
function* commandsOf(source) {
    const { text } = source;
    const pieces = new RegExp(cmake_commands_PIECE);
    let name = source.locate('', 0);
    let args = [];
    let depth = 0;
    for (let match = pieces.exec(text); match; match = pieces.exec(text)) {
        const [start, level] = match;
        let content = start;
        if (level !== undefined || start === '"') {
            const closing = level === undefined ? '"' : `]${level}]`;
            const end = level === undefined ? cmake_commands_endOfQuoted(text, pieces.lastIndex) : text.indexOf(closing, pieces.lastIndex);
            if (end < 0)
                throw source.malformed('CMake', 'a quote or a long bracket is not closed', match.index);
            content = text.slice(pieces.lastIndex, end);
            pieces.lastIndex = end + closing.length;
        }
        if (start.startsWith('#'))
            continue;
        if (content === start && /(?<!\\)\\$/.test(start))
            pieces.lastIndex++;
        if (start === '(') {
            if (depth++ === 0)
                args = [];
        }
        else if (start === ')') {
            if (depth > 0 && --depth === 0)
                yield { name: name.text.toLowerCase(), args, offset: name.offset };
        }
        else if (depth === 0) {
            name = source.locate(content, match.index);
        }
        else if (args.push(source.locate(content, match.index)) > manifest_source/* MOST_KEPT */.l$) {
            throw source.tooCrowded();
        }
    }
    if (depth > 0)
        throw source.malformed('CMake', 'a command is not closed', name.offset);
}

;// CONCATENATED MODULE: ./.build/src/manifest/code/cmake.js





const REFERENCE = /\$\{([\w./+-]*)\}/g;
const THIS_FOLDER = /^\$\{CMAKE_(?:CURRENT_SOURCE|CURRENT_LIST|SOURCE)_DIR\}\//;
const BRANCHES = ['if', 'foreach', 'while', 'block'];
const ROUTINES = ['function', 'macro'];
const ONLY_READ = [
    'if',
    'elseif',
    'else',
    'endif',
    'while',
    'message',
    'project',
    'cmake_minimum_required',
    'cmake_policy',
];
const SETS_VERSIONS = /version|git/i;
class Script {
    constructor(source, files) {
        this.projects = new Map();
        this.steps = [];
        this.routines = new Set();
        this.source = source;
        this.files = files;
        this.budget = new expansion/* Budget */._(source, 'variables');
        let branches = 0;
        let openRoutines = 0;
        for (const command of commandsOf(source)) {
            const block = command.name.replace(/^end/, '');
            const change = block === command.name ? 1 : -1;
            if (BRANCHES.includes(block))
                branches += change;
            if (ROUTINES.includes(block))
                openRoutines += change;
            if (ROUTINES.includes(command.name))
                this.routines.add(command.args[0]?.text.toLowerCase() ?? '');
            const step = { ...command, mayNotRun: branches > 0 || openRoutines > 0 };
            if (step.name === 'project' && openRoutines === 0)
                this.projects.set(this.steps.length, step);
            if (this.steps.push(step) > manifest_source/* MOST_KEPT */.l$)
                throw source.tooCrowded();
        }
    }
    async expand(argument, before) {
        const value = await this.budget.expand(argument, REFERENCE, (name) => this.variable(name, argument, before));
        if (/[$@\\]/.test(value.text))
            throw this.source.computed(`${(0,quote/* quote */.hD)(value.text)} needs a build`, argument.offset);
        return value;
    }
    async variable(name, use, before) {
        const index = this.steps.slice(0, before).findLastIndex((step) => {
            this.budget.scan(step.args.length + 1);
            return this.routines.has(step.name) || mayChange(step, name);
        });
        const step = this.steps[index];
        const value = step && !step.mayNotRun ? await this.valueGiven(step, name, index) : undefined;
        if (value)
            return value;
        throw this.source.computed(`only a build would tell the variable ${(0,quote/* quote */.hD)(name)}`, (step ?? use).offset);
    }
    async valueGiven({ name: command, args }, name, index) {
        const [first, second, third] = args;
        if (command === 'set' && first?.text === name && (!third || third.text === 'CACHE')) {
            return this.expand(second ?? { ...first, text: '' }, index);
        }
        if (!second || third?.text !== name)
            return undefined;
        if (command === 'string' && first?.text === 'STRIP') {
            const value = await this.expand(second, index);
            return { ...value, text: value.text.trim() };
        }
        const isWhole = args.length === 3 || (args.length === 5 && args[3]?.text === 'LIMIT_COUNT');
        if (command !== 'file' || !['READ', 'STRINGS'].includes(first?.text ?? '') || !isWhole)
            return undefined;
        const path = await this.expand({ ...second, text: second.text.replace(THIS_FOLDER, '') }, index);
        return (0,plain/* readPlain */.rM)(await this.files.follow({ ...second, text: path.text }));
    }
}
function mayChange({ name: command, args }, variable) {
    if (command === 'set')
        return args[0]?.text === variable;
    if (command === 'include')
        return SETS_VERSIONS.test(args[0]?.text ?? '');
    return SETS_VERSIONS.test(command) || (!ONLY_READ.includes(command) && args.some(({ text }) => text === variable));
}
async function cmakeName(source, files) {
    const script = new Script(source, files);
    const [[index, project] = []] = script.projects;
    return index === undefined || !project?.args[0] ? undefined : (await script.expand(project.args[0], index)).text;
}
async function readCmake(source, files) {
    const script = new Script(source, files);
    let found;
    for (const [index, { args }] of script.projects) {
        const keyword = args.findIndex(({ text }, at) => at > 0 && text === 'VERSION');
        const argument = keyword < 0 ? undefined : args[keyword + 1];
        if (!argument)
            continue;
        const version = await script.expand(argument, index);
        found ??= version;
        if (version.text !== found.text)
            throw source.computed('its calls of "project" differ in it', argument.offset);
    }
    if (!found)
        throw source.noVersion('VERSION in a call of "project"');
    return { ...found, isNumbersOnly: true };
}

// EXTERNAL MODULE: ./.build/src/manifest/code/definitions.js
var code_definitions = __webpack_require__(5249);
// EXTERNAL MODULE: ./.build/src/manifest/code/expression.js
var expression = __webpack_require__(9957);
// EXTERNAL MODULE: ./.build/src/manifest/code/scanner.js
var code_scanner = __webpack_require__(177);
;// CONCATENATED MODULE: ./.build/src/manifest/code/elixir.js




const SIGIL = /~[A-Za-z](?:("""|''')[^]*?(?:\1|$)|([/|"'])[^]*?(?:(?<!\\)\2|$)|\([^)]*\)?|\[[^\]]*\]?|\{[^}]*\}?)/;
const CHARACTER_LITERAL = /(?<!\w)\?\\?["'#()[\]{}]/;
const ELIXIR = {
    comment: /#[^\n]*/y,
    opaque: new RegExp(`${SIGIL.source}|${CHARACTER_LITERAL.source}`, 'y'),
    stringStart: /("""|"|')/y,
    isTemplate: () => true,
    codeStart: '#{',
    placeholder: /#\{([^{}]*)\}/g,
    stringsSpanLines: true,
    continuation: /<>|\|[>|]|\+\+/y,
};
const PROJECT_VERSION = 'version:';
const PROJECT_APP = 'app:';
const BODY = /(?:\(\))?(?:,\s*do:|[ \t]+do\b)/y;
const ONE_LINE = /\s{1,200}\S[^\n]{0,200}?\s{1,200}end\b/y;
function definitionsOf(source) {
    const definitions = new code_definitions/* Definitions */.R(source);
    const scanner = new code_scanner/* Scanner */.Lp(source.text, ELIXIR);
    let currentFunction = '';
    let brackets = 0;
    let blocks = 0;
    let startsLine = true;
    for (let token = scanner.next(); token.kind !== 'end'; token = scanner.next()) {
        const { text, offset } = token;
        const isKey = token.kind === 'name' && source.text[scanner.at] === ':';
        brackets += (0,code_scanner/* nestingOf */.YD)(token);
        if (isKey) {
            if ([PROJECT_VERSION, PROJECT_APP].includes(`${text}:`) && currentFunction === 'project' && brackets === 1) {
                definitions.add(`${text}:`, { offset, value: scanner.at + 1, isItem: true });
            }
        }
        else if ((0,code_scanner/* isName */.Eo)(token, 'do', 'fn', 'end') && source.text[offset - 1] !== ':') {
            blocks += text === 'end' ? -1 : 1;
        }
        else if ((0,code_scanner/* isName */.Eo)(token, 'def', 'defp')) {
            currentFunction = scanner.next().text;
            brackets = 0;
            const body = new code_scanner/* Scanner */.Lp(source.text, ELIXIR, scanner.at);
            if (body.skip(BODY)) {
                const value = body.at;
                const isSimple = blocks <= 1 && (source.text[value - 1] === ':' || body.skip(ONE_LINE));
                definitions.add(`${currentFunction}()`, { offset, value: isSimple ? value : undefined });
            }
        }
        else if (startsLine &&
            token.kind === 'name' &&
            text.startsWith('@') &&
            brackets === 0 &&
            scanner.peek().kind !== 'newline') {
            if (blocks <= 1 || currentFunction === '')
                definitions.add(text, { offset, value: blocks <= 1 ? scanner.at : undefined });
        }
        startsLine = token.kind === 'newline';
    }
    return definitions;
}
async function readElixir(source) {
    const definitions = definitionsOf(source);
    const budget = new expansion/* Budget */._(source, 'attributes or functions');
    const valueOf = (definition) => {
        const lookup = async (name, args) => {
            const other = args
                ? args.length === 0 && definitions.last(`${name}()`)
                : definitions.last(name, definition.offset);
            return other ? valueOf(other) : undefined;
        };
        return (0,expression/* evaluate */._)({ source, syntax: ELIXIR, budget, lookup }, definition);
    };
    const [version = definitions.last('@version'), another] = definitions.all(PROJECT_VERSION);
    if (!version)
        throw source.noVersion('"version:" in its "project" function');
    if (another)
        throw source.computed('its "project" function has more than one "version:"', another.offset);
    return (0,expression/* asVersion */.Z)(await valueOf(version));
}
function elixirName(source) {
    const definitions = definitionsOf(source);
    const textAfter = (definition) => definition?.value === undefined ? '' : source.text.slice(definition.value, definition.value + 300).trimStart();
    const written = textAfter(definitions.last(PROJECT_APP));
    const attribute = /^@\w+/.exec(written)?.[0];
    return /^:(\w+)/.exec(attribute ? textAfter(definitions.last(attribute)) : written)?.[1];
}

// EXTERNAL MODULE: ./.build/src/manifest/data/key-path.js
var key_path = __webpack_require__(6421);
;// CONCATENATED MODULE: ./.build/src/manifest/data/properties.js





const properties_REFERENCE = /\$\{([^${}]*)\}/g;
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
        if (pieces.push(goesOn ? piece.slice(0, -1) : piece) > manifest_source/* MOST_KEPT */.l$)
            throw source.tooCrowded();
        if (goesOn && offset + text.length + 1 < source.text.length)
            continue;
        yield { text: pieces.join(''), offset: start };
        pieces = [];
    }
}
function properties_unescape(text) {
    if (text.length > manifest_source/* MOST_KEPT */.l$)
        return text;
    return text.replace(ESCAPE, (_, code, character) => code === undefined ? (ESCAPED[character] ?? character) : String.fromCharCode(parseInt(code, 16)));
}
function endOfKey(text) {
    let at = 0;
    while (at < text.length && !'=: \t\f'.includes(text.charAt(at)))
        at += text[at] === '\\' ? 2 : 1;
    return at;
}
async function findProperty(source, keys, budget = new expansion/* Budget */._(source, 'properties')) {
    budget.spend(source.text.length);
    const values = new Map();
    for (const { text, offset } of logicalLines(source)) {
        const end = endOfKey(text);
        const key = properties_unescape(text.slice(0, end));
        if (keys.includes(key))
            values.set(key, source.locate(text.slice(end), offset));
    }
    const value = keys.map((key) => values.get(key)).find(Boolean);
    if (!value)
        return undefined;
    const text = (0,plain/* bareValue */.Gz)(properties_unescape(value.text.replace(/^\s*[=:]?/, '')));
    return budget.expand({ ...value, text }, properties_REFERENCE, async (name) => {
        const other = await findProperty(source, [name], budget);
        if (!other)
            throw source.computed(`the property ${(0,quote/* quote */.hD)(name)} is set only during a build`, value.offset);
        return other;
    });
}
async function readProperties(source) {
    const version = await findProperty(source, ['version', 'VERSION_NAME']);
    if (!version)
        throw new key_path/* KeyPath */.p('version').missingFrom(source);
    return version;
}
async function readPropertiesKey(source, key) {
    const version = await findProperty(source, [key]);
    if (!version)
        throw new key_path/* KeyPath */.p(key).missingFrom(source);
    return version;
}
function findCodeProperty(source) {
    return findProperty(source, ['VERSION_CODE', 'versionCode']);
}

;// CONCATENATED MODULE: ./.build/src/manifest/code/gradle-script.js



const GROOVY = {
    comment: /\/\/[^\n]*|\/\*[^]*?(?:\*\/|$)/y,
    opaque: /(?=\/)(?<=[=~(,] ?)\/(?:[^/\\\n]|\\.){1,200}\//y,
    stringStart: /("""|'''|"|')/y,
    isTemplate: (start) => start.startsWith('"'),
    codeStart: '${',
    placeholder: /\$\{([^{}]*)\}|\$([A-Za-z_]\w*(?:\.[A-Za-z_]\w*){0,20})/g,
    continuation: /[.?:+]/y,
};
const KOTLIN = { ...GROOVY, nestsComments: true, placeholder: /\$\{([^{}]*)\}|\$([A-Za-z_]\w*)/g };
const SUBPROJECTS_VERSION = 'subprojects version';
const ANDROID_VERSION = 'android versionName';
const ANDROID_CODE = 'android versionCode';
const LOCAL_VERSION = 'local version';
const OWNER = /^(?:(?:project|rootProject|this|ext|extra)\.)+/;
const SAME_PROJECT = ['allprojects', 'buildscript', 'ext', 'extra.apply', 'project.ext', 'rootProject.ext'];
const gradle_script_BRANCHES = ['if', 'else', 'for', 'while', 'try', 'catch', 'finally', 'when', 'switch', 'case', 'default'];
const LATER = /^(?:afterEvaluate|project\.afterEvaluate|gradle\..*)$/;
const DECLARATIONS = ['val', 'var', 'def', 'final', 'String', 'int', 'Integer', 'const', 'private', 'static'];
const LONGEST_HEAD = 20;
function syntaxOf(source) {
    return source.path.endsWith('.kts') ? KOTLIN : GROOVY;
}
function blockAfter([first, second], outer) {
    const name = first?.text ?? '';
    if (name === 'configure' && second && (0,code_scanner/* isSymbol */.Bm)(second, '('))
        return { ...outer, mayNotRun: true };
    if (gradle_script_BRANCHES.includes(name) || LATER.test(name) || first?.kind !== 'name')
        return { ...outer, mayNotRun: true };
    if (SAME_PROJECT.includes(name) || (name === 'defaultConfig' && outer.owner === 'android'))
        return outer;
    const isOwner = outer.owner === 'project' && (name === 'subprojects' || name === 'android');
    return isOwner ? { ...outer, owner: name } : { owner: 'other', mayNotRun: true };
}
function after(token) {
    return token.offset + token.text.length;
}
function assignmentIn(tokens) {
    const start = tokens.findIndex((token) => !(0,code_scanner/* isName */.Eo)(token, ...DECLARATIONS));
    const [target, second, third, fourth, fifth] = tokens.slice(start);
    if (target?.kind !== 'name' || !second)
        return undefined;
    const { text } = target;
    if (start > 0) {
        const rest = tokens.slice(start + 1);
        const opening = rest.find((token, index) => (0,code_scanner/* isSymbol */.Bm)(token, rest[index - 1]?.text === 'extra' ? '(' : '='));
        return opening && { target: text, value: after(opening), isDeclaration: true };
    }
    if ((0,code_scanner/* isSymbol */.Bm)(second, '=', '+='))
        return { target: text, value: second.text === '=' ? after(second) : undefined };
    const mark = (0,code_scanner/* isSymbol */.Bm)(second, '[') ? fifth : fourth;
    if (/(?:^|\.)(?:ext|extra)(?:\.set)?$|^set$/.test(text) &&
        third?.kind === 'string' &&
        mark &&
        (0,code_scanner/* isSymbol */.Bm)(mark, '=', ',')) {
        return { target: third.text, value: after(mark) };
    }
    const isCall = second.kind === 'string' || second.kind === 'name' || ((0,code_scanner/* isSymbol */.Bm)(second, '(') && third?.text !== ')');
    const property = text.replace(/\bsetVersion$/, 'version');
    return isCall && /(?:^|\.)version(?:Name)?$/.test(property) ? { target: property, value: second.offset } : undefined;
}
function versionCodeIn([first, second], block) {
    if (block.owner !== 'android' || !first || !second || !(0,code_scanner/* isName */.Eo)(first, 'versionCode'))
        return undefined;
    return (0,code_scanner/* isSymbol */.Bm)(second, '=') ? after(second) : second.offset;
}
function nameOf({ target, isDeclaration }, block, definitions) {
    const name = target.replace(OWNER, '');
    if (isDeclaration)
        return block.mayNotRun ? undefined : name === 'version' ? LOCAL_VERSION : name;
    if (name === 'versionName' && block.owner === 'android' && name === target)
        return ANDROID_VERSION;
    if (name === 'version' && block.owner === 'subprojects')
        return SUBPROJECTS_VERSION;
    if (name !== target || block.owner === 'project')
        return name;
    return name !== 'version' && definitions.last(name) ? name : undefined;
}
function gradle_script_definitionsOf(source) {
    const definitions = new code_definitions/* Definitions */.R(source);
    const scanner = new code_scanner/* Scanner */.Lp(source.text, syntaxOf(source));
    const outer = [];
    let block = { owner: 'project', mayNotRun: false };
    let brackets = 0;
    let head = [];
    let isBranch = false;
    for (let token = scanner.next();; token = scanner.next()) {
        if (!(0,code_scanner/* isSymbol */.Bm)(token, '{', '}'))
            brackets = Math.max(0, brackets + (0,code_scanner/* nestingOf */.YD)(token));
        const endsCondition = (0,code_scanner/* isSymbol */.Bm)(token, ')') && head[0] !== undefined && (0,code_scanner/* isName */.Eo)(head[0], ...gradle_script_BRANCHES);
        const isArrow = (0,code_scanner/* isSymbol */.Bm)(token, '>') && source.text[token.offset - 1] === '-';
        const opensBranch = brackets === 0 && (endsCondition || isArrow || (0,code_scanner/* isName */.Eo)(token, 'else'));
        const endsLine = brackets === 0 && (token.kind === 'newline' || (0,code_scanner/* isSymbol */.Bm)(token, ';'));
        if (!opensBranch && !endsLine && token.kind !== 'end' && !(0,code_scanner/* isSymbol */.Bm)(token, '{', '}')) {
            if (head.length < LONGEST_HEAD)
                head.push(token);
            continue;
        }
        const here = isBranch ? { ...block, mayNotRun: true } : block;
        const assignment = assignmentIn(head);
        const name = assignment && nameOf(assignment, here, definitions);
        if (name && head[0])
            definitions.add(name, { offset: head[0].offset, value: here.mayNotRun ? undefined : assignment.value });
        const code = versionCodeIn(head, here);
        if (code !== undefined)
            definitions.add(ANDROID_CODE, { offset: code, value: here.mayNotRun ? undefined : code });
        if (token.kind === 'end')
            return definitions;
        if ((0,code_scanner/* isSymbol */.Bm)(token, '{')) {
            if (outer.push({ block, brackets }) > manifest_source/* DEEPEST_NESTING */.qw)
                throw source.tooDeep(token.offset);
            block = blockAfter(head, here);
            brackets = 0;
        }
        else if ((0,code_scanner/* isSymbol */.Bm)(token, '}')) {
            ;
            ({ block, brackets } = outer.pop() ?? { block, brackets });
        }
        isBranch = opensBranch || (isBranch && endsLine && head.length === 0);
        head = [];
    }
}

;// CONCATENATED MODULE: ./.build/src/manifest/code/gradle.js




const READS_PROPERTY = /^(?:property|findProperty|getProperty|providers\.gradleProperty)$/;
const ROOT_NAME = /^[ \t]*rootProject\.name[ \t]*=[ \t]*["']([^"'$\n]+)["'][ \t;]*(?:$|\/\/)/m;
function valuesOf(source, files) {
    const definitions = gradle_script_definitionsOf(source);
    const budget = new expansion/* Budget */._(source, 'variables');
    const fromProperties = async (name) => {
        const properties = await files.openFirst(source.directory, ['gradle.properties']);
        const value = properties && (await findProperty(properties, [name], budget));
        return value && { ...value, kind: 'text' };
    };
    const fromScript = async (name, before) => {
        const definition = definitions.last(name, before);
        if (!definition)
            return undefined;
        const lookup = async (written, args) => {
            const own = written.replace(OWNER, '');
            const other = args ? READS_PROPERTY.test(own) && args.length === 1 && args[0]?.text : own;
            if (!other)
                return undefined;
            const local = written === 'version' ? await fromScript(LOCAL_VERSION, definition.offset) : undefined;
            const set = local ?? (own.startsWith('providers') ? undefined : await fromScript(other, definition.offset));
            return set ?? fromProperties(other);
        };
        return (0,expression/* evaluate */._)({ source, syntax: syntaxOf(source), budget, lookup }, definition);
    };
    return { fromScript, fromProperties };
}
async function findVersionCode(source, files) {
    const code = await valuesOf(source, files).fromScript(ANDROID_CODE);
    if (code)
        return (0,expression/* asVersion */.Z)(code);
    const properties = await files.openFirst(source.directory, ['gradle.properties']);
    return properties && findCodeProperty(properties);
}
async function gradleName(source, files) {
    const properties = await files.openFirst(source.directory, ['gradle.properties']);
    const artifact = properties && (await findProperty(properties, ['POM_ARTIFACT_ID']));
    if (artifact)
        return artifact.text;
    const names = ['settings.gradle.kts', 'settings.gradle'];
    const settings = await files.openFirst(source.directory, source.path.endsWith('.gradle') ? names.reverse() : names);
    return ROOT_NAME.exec(settings?.text ?? '')?.[1];
}
async function readGradle(source, files) {
    const { fromScript, fromProperties } = valuesOf(source, files);
    const version = (await fromScript('version')) ??
        (await fromScript(SUBPROJECTS_VERSION)) ??
        (await fromScript(ANDROID_VERSION)) ??
        (await fromProperties('version')) ??
        (await fromProperties('VERSION_NAME'));
    if (!version)
        throw source.noVersion('"version" for the project, in the script or in a gradle.properties beside it');
    return (0,expression/* asVersion */.Z)(version);
}

// EXTERNAL MODULE: ./.build/src/manifest/code/values.js
var values = __webpack_require__(4081);
;// CONCATENATED MODULE: ./.build/src/manifest/code/meson.js





const MESON = {
    comment: /#[^\n]*/y,
    stringStart: /('''|')/y,
    isTemplate: () => false,
    placeholder: /@(\w+)@/g,
    continuation: /[^,)]/y,
};
function projectCall(source) {
    const scanner = new code_scanner/* Scanner */.Lp(source.text, MESON);
    scanner.brackets = 1;
    return scanner.take('project') && scanner.take('(') ? scanner : undefined;
}
function mesonName(source) {
    const name = projectCall(source)?.next();
    return name?.kind === 'string' ? name.text : undefined;
}
async function readMeson(source, files) {
    const lookup = async (name, args) => {
        const path = name === 'files' && args?.length === 1 ? (0,values/* asText */.e1)(args[0]) : undefined;
        return path && { ...(0,plain/* readPlain */.rM)(await files.follow(path)), kind: 'text' };
    };
    const scanner = projectCall(source);
    for (let depth = 1; scanner && depth > 0;) {
        const token = scanner.next();
        if (token.kind === 'end')
            throw source.malformed('Meson', 'the call of "project" is not closed', token.offset);
        depth += (0,code_scanner/* nestingOf */.YD)(token);
        if (depth > 1 || !(0,code_scanner/* isName */.Eo)(token, 'version') || !(0,code_scanner/* isSymbol */.Bm)(scanner.peek(), ':'))
            continue;
        const definition = { offset: token.offset, value: scanner.next().offset + 1, isItem: true };
        const version = (0,expression/* asVersion */.Z)(await (0,expression/* evaluate */._)({ source, syntax: MESON, budget: new expansion/* Budget */._(source, 'values'), lookup }, definition));
        if (version.text.includes('@'))
            throw source.computed('it is filled in by the build', token.offset);
        return version;
    }
    throw source.noVersion('"version" in a call of "project"');
}

;// CONCATENATED MODULE: ./.build/src/manifest/code/ruby-module.js


const HEREDOC = /<<(?:[~-]["'`]?(\w{1,60})|["'`]?([A-Z_]{1,60})\b)[^]*?(?:\n[ \t]*\1\2(?=\n)|$)/;
const PERCENT_LITERAL = /%[qQwWir](?:\([^)]*|\[[^\]]*|\{[^}]*)[^]?/;
const REGEX_LITERAL = /(?=\/)(?<=[=~(,] ?)\/(?:[^/\\\n]|\\.){0,200}\//;
const RUBY = {
    comment: /#[^\n]*|(?<![^\n])(?:=begin\b[^]*?(?:\n=end\b[^\n]*|$)|__END__\n[^]*)/y,
    opaque: new RegExp(`${HEREDOC.source}|${PERCENT_LITERAL.source}|${REGEX_LITERAL.source}`, 'y'),
    stringStart: /(["'])/y,
    isTemplate: (start) => start === '"',
    codeStart: '#{',
    placeholder: /#\{([^{}]*)\}/g,
    stringsSpanLines: true,
    continuation: /&?\./y,
};
const MAY_NOT_RUN = ['if', 'unless', 'elsif', 'else', 'case', 'when', 'begin', 'rescue', 'while', 'def'];
const LONGEST_NAME = 500;
function* starts({ text }, scanner) {
    let lineStart = 0;
    let isFirst = true;
    for (let token = scanner.next(); token.kind !== 'end'; token = scanner.next()) {
        if (token.kind === 'newline')
            lineStart = text.lastIndexOf('\n', scanner.at) + 1;
        else if (isFirst && token.kind === 'name')
            yield [token, token.offset - lineStart];
        isFirst = token.kind === 'newline' || (0,code_scanner/* isSymbol */.Bm)(token, ';');
    }
}
function* statementsOf(source) {
    const scanner = new code_scanner/* Scanner */.Lp(source.text, RUBY);
    const blocks = [];
    for (const [first, column] of starts(source, scanner)) {
        while ((blocks.at(-1)?.column ?? -1) >= column)
            blocks.pop();
        if (blocks.length === manifest_source/* DEEPEST_NESTING */.qw)
            throw source.tooDeep(first.offset);
        const { modules = [], mayNotRun = false } = blocks.at(-1) ?? {};
        const second = scanner.peek();
        if ((0,code_scanner/* isName */.Eo)(first, 'module', 'class')) {
            blocks.push({ column, modules: [...modules, second.text.slice(0, LONGEST_NAME)], mayNotRun });
        }
        else if ((0,code_scanner/* isName */.Eo)(first, ...MAY_NOT_RUN)) {
            const isGuard = first.text === 'unless' && second.text.endsWith('defined');
            blocks.push({ column, modules, mayNotRun: mayNotRun || !isGuard });
        }
        yield { first, second, modules, mayNotRun };
    }
}
function fullName(modules, name) {
    return [...modules, name].join('::').slice(-LONGEST_NAME);
}
function addAssignment(definitions, { first, second, modules, mayNotRun }) {
    if (!(0,code_scanner/* isSymbol */.Bm)(second, '=', '||=', '+=', '<<', ','))
        return undefined;
    const name = fullName(modules, first.text);
    const isPlain = !mayNotRun && (0,code_scanner/* isSymbol */.Bm)(second, '=', '||=') && !definitions.last(name);
    const value = isPlain ? second.offset + second.text.length : undefined;
    definitions.add(name, { offset: first.offset, value, modules });
    return name;
}
function meaningsOf(name, modules) {
    return [...modules, name].map((_, up) => [...modules.slice(0, modules.length - up), name].join('::'));
}

;// CONCATENATED MODULE: ./.build/src/manifest/code/ruby.js




const VERSION_CONSTANT = /(?:^|::)(?:VERSION|Version)(?:::(?:STRING|String|VERSION))?$/;
function constantsOf(source) {
    const constants = new code_definitions/* Definitions */.R(source);
    const candidates = new Set();
    for (const statement of statementsOf(source)) {
        const name = /^[A-Z]/.test(statement.first.text) ? addAssignment(constants, statement) : undefined;
        if (name !== undefined && VERSION_CONSTANT.test(name))
            candidates.add(name);
    }
    return { constants, candidates };
}
async function readRuby(source) {
    const { constants, candidates } = constantsOf(source);
    const budget = new expansion/* Budget */._(source, 'constants');
    const valueOf = (constant) => {
        const lookup = async (name, args) => {
            const meanings = args ? [] : meaningsOf(name, constant.modules);
            const other = meanings.map((meaning) => constants.last(meaning, constant.offset)).find(Boolean);
            return other && valueOf(other);
        };
        return (0,expression/* evaluate */._)({ source, syntax: RUBY, budget, lookup }, constant);
    };
    const depthOf = (name) => name.replace(VERSION_CONSTANT, '').split('::').filter(Boolean).length;
    const outermost = [...candidates].reduce((least, name) => Math.min(least, depthOf(name)), Infinity);
    let found;
    for (const name of candidates) {
        const constant = depthOf(name) === outermost && constants.last(name);
        if (!constant)
            continue;
        const version = (0,expression/* asVersion */.Z)(await valueOf(constant));
        found ??= version;
        if (version.text !== found.text)
            throw source.computed('it has several VERSION constants', constant.offset);
    }
    if (!found)
        throw source.noVersion('constant VERSION');
    return found;
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./.build/src/memory/memory.js
var memory = __webpack_require__(2840);
// EXTERNAL MODULE: ./.build/src/manifest/error.js
var error = __webpack_require__(6379);
// EXTERNAL MODULE: ./.build/src/manifest/pattern.js
var manifest_pattern = __webpack_require__(1223);
;// CONCATENATED MODULE: ./.build/src/manifest/code/ruby-paths.js



const MOST_REQUIRED = 6;
const MOST_LISTED = 6;
const LONGEST_STATEMENT = 40;
function pathCall(name, args, source, spec) {
    if (!args.every(({ kind }) => kind === 'text'))
        return undefined;
    const texts = args.map(({ text }) => text);
    const [first = '', second = ''] = texts;
    if (name === '__FILE__')
        return `/${source.path}`;
    if (name === '__dir__')
        return external_node_path_.posix.join('/', source.directory);
    if (name === 'File.dirname' && args.length === 1)
        return external_node_path_.posix.dirname(first);
    if (name === 'File.join')
        return external_node_path_.posix.join(...texts);
    return name === 'File.expand_path' ? external_node_path_.posix.resolve('/', spec.directory, second, first) : undefined;
}
function requiredFiles(spec) {
    const paths = [];
    for (const { first, second } of statementsOf(spec)) {
        if (!(0,code_scanner/* isName */.Eo)(first, 'require', 'require_relative', 'load'))
            continue;
        const scanner = new code_scanner/* Scanner */.Lp(spec.text, RUBY, second.offset);
        const texts = [];
        for (let count = 0, token = scanner.next(); token.kind !== 'newline' && count < LONGEST_STATEMENT; count++) {
            if (token.kind === 'string')
                texts.push(token.text.replace(/^#\{[^{}]*\}/, ''));
            token = scanner.next();
        }
        const folders = texts
            .flatMap((text) => text.split('/', LONGEST_STATEMENT))
            .filter((folder) => !/^\.{0,2}$/.test(folder));
        const path = `${folders.join('/').replace(/\.rb$/, '')}.rb`;
        if (first.text === 'require_relative')
            paths.push(`${texts.join('/').replace(/\.rb$/, '')}.rb`);
        else
            paths.push(folders[0] === 'lib' ? path : `lib/${path}`);
    }
    return paths;
}
function foldersOf(constant) {
    const modules = constant.replace(/(?:::(?:VERSION|Version)\b.*|\.\w+|::\w+)$/, '').replaceAll('::', '/');
    return [modules.replace(/([a-z\d])([A-Z])/g, '$1_$2').toLowerCase(), modules.toLowerCase()];
}
async function* listedVersionFiles(spec, files) {
    const folders = ['lib'];
    for (const [index, folder] of folders.entries()) {
        if (index === MOST_LISTED)
            return;
        const names = (await files.list(spec.directory, folder)) ?? [];
        if (names.includes('version.rb'))
            yield `${folder}/version.rb`;
        folders.push(...names
            .filter((name) => !name.includes('.'))
            .slice(0, MOST_LISTED)
            .map((name) => `${folder}/${name}`));
    }
}
async function* homesOf(constant, spec, files) {
    const required = requiredFiles(spec);
    const gem = external_node_path_.posix.parse(spec.path).name;
    const folders = [...foldersOf(constant.slice(0, 500)), gem, gem.replaceAll('-', '/')].map((folder) => `lib/${folder}`);
    yield* required.filter((path) => /version/i.test(path)).slice(0, MOST_REQUIRED);
    yield* folders.map((folder) => `${folder}/version.rb`);
    yield* required.slice(0, MOST_REQUIRED);
    yield* folders.map((folder) => `${folder}.rb`);
    yield* listedVersionFiles(spec, files);
}

;// CONCATENATED MODULE: ./.build/src/manifest/code/ruby-program.js












const ONE_LINE_BODY = /(?:\(\))?[ \t]{0,200}[\n;](?=\s{0,200}[^\s;][^\n;]{0,200}[\n;]\s{0,200}end\b)/y;
const READS_FILE = ['File.read', 'IO.read'];
const SEARCHES_FILE = /^\s*File\.read\(["'](?:#\{__dir__\}\/)?([\w./-]+)["']\)(?:\[|\.match\()\/(.+)\/(?:, ?|\)\[)(\d)\](?: (?:or|\|\|) raise\b.*|[ \t]*)$/;
const ONLY_RUBY = /\\[AGhHKpRzZ]|\[:|#\{|&&/;
function fromRubyRegex(pattern) {
    try {
        return ONLY_RUBY.test(pattern) ? undefined : new RegExp(pattern, 'm');
    }
    catch {
        return undefined;
    }
}
function moduleOf(source) {
    const definitions = new code_definitions/* Definitions */.R(source);
    const fields = new code_definitions/* Definitions */.R(source);
    for (const statement of statementsOf(source)) {
        const { first, second, modules, mayNotRun } = statement;
        const field = /^[a-z_]\w*\.(\w+)$/.exec(first.text)?.[1];
        if (field !== undefined) {
            addAssignment(fields, { ...statement, first: { ...first, text: field }, modules: [] });
        }
        else if ((0,code_scanner/* isName */.Eo)(first, 'def')) {
            const owners = modules.filter((module) => module !== '<<');
            const body = new code_scanner/* Scanner */.Lp(source.text, RUBY, second.offset + second.text.length);
            const value = !mayNotRun && body.skip(ONE_LINE_BODY) ? body.at : undefined;
            const name = fullName(owners, `${second.text.replace(/^self\./, '')}()`);
            definitions.add(name, { offset: first.offset, value, modules: owners });
        }
        else {
            addAssignment(definitions, statement);
        }
    }
    return { definitions, fields };
}
class RubyProgram {
    constructor(spec, files) {
        this.parsed = new Map();
        this.spec = spec;
        this.files = files;
        this.budget = new expansion/* Budget */._(spec, 'constants');
    }
    assignmentsTo(field) {
        return this.moduleOf(this.spec).fields.all(field);
    }
    async valueOf(source, definition) {
        const lookup = (name, args) => this.lookup(source, definition, name, args);
        const start = definition.value ?? source.text.length;
        const [line = ''] = source.text.slice(start, start + 300).split('\n', 1);
        const [, path, pattern = '', group] = SEARCHES_FILE.exec(line) ?? [];
        const regex = path === undefined || (source !== this.spec && line.includes('__dir__')) ? undefined : fromRubyRegex(pattern);
        const matched = regex && (0,manifest_pattern/* matchPattern */.g)(await this.follow(source.locate(path ?? '', start)), regex, Number(group));
        if (matched)
            return { ...matched, kind: 'text' };
        const skipped = /^\s*::/.exec(line)?.[0].length;
        const scope = { source, syntax: RUBY, budget: this.budget, lookup };
        return (0,expression/* evaluate */._)(scope, skipped ? { ...definition, value: start + skipped } : definition);
    }
    moduleOf(source) {
        return (0,memory/* remember */.kY)(this.parsed, source, () => moduleOf(source));
    }
    follow(path) {
        const text = path.text.startsWith('/') ? external_node_path_.posix.relative(`/${this.spec.directory}`, path.text) : path.text;
        return this.files.follow(this.spec.locate(text, path.source === this.spec ? path.offset : 0));
    }
    async lookup(source, { offset, modules = [] }, name, args) {
        const file = READS_FILE.includes(name) && args?.length === 1 ? (0,values/* asText */.e1)(args[0]) : undefined;
        if (file)
            return (0,error/* ifWritten */.rP)(async () => ({ ...(0,plain/* readPlain */.rM)(await this.follow(file)), kind: 'text' }));
        const path = pathCall(name, args ?? [], source, this.spec);
        if (path !== undefined)
            return { ...source.locate(path, offset), kind: 'text' };
        if (args && args.length > 0)
            return undefined;
        const meanings = [name, `${name.replace(/\.(\w+)$/, '::$1')}()`].flatMap((one) => meaningsOf(one, modules));
        const own = this.find(source, meanings);
        if (own)
            return this.valueOf(source, own);
        if (!/^[A-Z]/.test(name) || /^(?:ENV|File|IO|Dir|Time|Date|JSON|YAML)\b/.test(name))
            return undefined;
        this.budget.spend(this.spec.text.length);
        for await (const home of homesOf(name, this.spec, this.files)) {
            const other = await this.files.openFirst(this.spec.directory, [home]);
            const definition = other && this.find(other, meanings);
            if (definition)
                return this.valueOf(other, definition);
        }
        return undefined;
    }
    find(source, names) {
        const { definitions } = this.moduleOf(source);
        return names.map((name) => definitions.last(name)).find(Boolean);
    }
}

;// CONCATENATED MODULE: ./.build/src/manifest/code/ruby-spec.js




const CONSTRUCTORS = ['Gem::Specification.new', 'Pod::Spec.new', 'Pod::Specification.new'];
function constructorArgument(source, field) {
    const scanner = new code_scanner/* Scanner */.Lp(source.text, RUBY);
    let token = scanner.next();
    while (token.kind !== 'end' && !(0,code_scanner/* isName */.Eo)(token, ...CONSTRUCTORS))
        token = scanner.next();
    scanner.take('(');
    const starts = [scanner.at];
    for (let depth = 0; starts.length < 2;) {
        const next = scanner.next();
        if (depth === 0 && (next.kind === 'newline' || (0,code_scanner/* isName */.Eo)(next, 'do') || (0,code_scanner/* isSymbol */.Bm)(next, '{', ')')))
            return undefined;
        if (next.kind === 'end')
            return undefined;
        depth += (0,code_scanner/* nestingOf */.YD)(next);
        if (depth === 0 && (0,code_scanner/* isSymbol */.Bm)(next, ','))
            starts.push(scanner.at);
    }
    return { offset: token.offset, value: starts[field === 'name' ? 0 : 1], isItem: true };
}
async function readField(source, field, files) {
    const program = new RubyProgram(source, files);
    const [assigned, again] = program.assignmentsTo(field);
    if (again)
        throw source.computed(`it sets "${field}" more than once`, again.offset);
    const definition = assigned ?? constructorArgument(source, field);
    if (!definition)
        throw source.noVersion(`"${field}" in its specification`);
    return (0,expression/* asVersion */.Z)(await program.valueOf(source, definition));
}
function readSpec(source, files) {
    return readField(source, 'version', files);
}
async function specName(source, files) {
    return (await readField(source, 'name', files)).text;
}

;// CONCATENATED MODULE: ./.build/src/manifest/code/sbt.js




const SCALA = {
    comment: /\/\/[^\n]*/y,
    nestsComments: true,
    stringStart: /s?("""|")/y,
    isTemplate: (start) => start.startsWith('s'),
    codeStart: '${',
    placeholder: /\$\{([^{}]*)\}|\$([A-Za-z_]\w*)/g,
    continuation: /[.+]/y,
};
const SETTING = 'version :=';
const VERSION_KEY = /^(?:(?:ThisBuild|Global) \/ )?version(?: in (?:ThisBuild|Global)|\.in (?:ThisBuild|Global)|\.withRank KeyRanks\.\w+)?(?: ~)?$/;
const DECLARATION = /^(?:lazy )?val (\w+)(?: : String)?$/;
const sbt_LONGEST_HEAD = 10;
function sbt_definitionsOf(source) {
    const definitions = new code_definitions/* Definitions */.R(source);
    const scanner = new code_scanner/* Scanner */.Lp(source.text, SCALA);
    let head = [];
    let offset = 0;
    let depth = 0;
    for (let token = scanner.next(); token.kind !== 'end'; token = scanner.next()) {
        depth = Math.max(0, depth + (0,code_scanner/* nestingOf */.YD)(token));
        if (depth === 0 && (token.kind === 'newline' || (0,code_scanner/* isSymbol */.Bm)(token, ';'))) {
            head = [];
        }
        else if (head.length < sbt_LONGEST_HEAD && !(0,code_scanner/* isSymbol */.Bm)(token, '(', ')') && !(0,code_scanner/* isName */.Eo)(token, 'private')) {
            if (head.length === 0)
                offset = token.offset;
            const words = depth === 0 && (0,code_scanner/* isSymbol */.Bm)(token, ':=', '=', '+=') ? head.join(' ') : '';
            const name = VERSION_KEY.test(words) ? SETTING : DECLARATION.exec(words)?.[1];
            const isPlain = token.text === (name === SETTING ? ':=' : '=');
            if (name)
                definitions.add(name, { offset, value: isPlain ? scanner.at : undefined });
            head.push(token.text);
        }
    }
    return definitions;
}
async function readSbt(source) {
    const definitions = sbt_definitionsOf(source);
    const budget = new expansion/* Budget */._(source, 'values');
    const valueOf = (definition) => (0,expression/* evaluate */._)({ source, syntax: SCALA, budget, lookup }, definition);
    const lookup = async (name, args) => {
        const definition = args ? undefined : definitions.last(name);
        return definition && valueOf(definition);
    };
    const [setting, another] = definitions.all(SETTING);
    if (!setting)
        throw source.noVersion('setting "version := ..."');
    if (another)
        throw source.computed('it sets "version" more than once', another.offset);
    return (0,expression/* asVersion */.Z)(await valueOf(setting));
}

;// CONCATENATED MODULE: ./.build/src/manifest/data/fields.js


const DESCRIPTION = { format: 'DCF', comment: '#', ignoresCase: false };
const CABAL = { format: 'Cabal', comment: '--', ignoresCase: true };
function findField(source, name, { format, comment, ignoresCase }) {
    const lines = [];
    let top = Infinity;
    let isWanted = false;
    for (const { text, offset } of source.lines()) {
        const content = text.trim();
        if (content === '' || content.startsWith(comment))
            continue;
        const indent = text.search(/\S/);
        if (indent > top) {
            if (isWanted && lines.push(source.locate(content, offset)) > manifest_source/* MOST_KEPT */.l$)
                throw source.tooCrowded();
            continue;
        }
        top = indent;
        const colon = content.indexOf(':');
        const written = content.slice(0, Math.max(colon, 0)).trim();
        isWanted = (ignoresCase ? written.toLowerCase() : written) === name;
        if (!isWanted)
            continue;
        if (lines.length > 0)
            throw source.malformed(format, `the field ${(0,quote/* quote */.hD)(name)} is there twice`, offset);
        lines.push(source.locate(content.slice(colon + 1).trim(), offset));
    }
    const filled = lines.filter(({ text }) => text !== '');
    return filled[0] ? { ...filled[0], text: filled.map(({ text }) => text).join(' ') } : lines[0];
}
function descriptionName(source) {
    return findField(source, 'Package', DESCRIPTION)?.text;
}
function readDescription(source) {
    if (descriptionName(source) === undefined)
        throw source.noVersion('"Package:" field, as that of an R package has');
    const version = findField(source, 'Version', DESCRIPTION);
    if (!version)
        throw source.noVersion('"Version:" field');
    return { ...version, isNumbersOnly: true };
}
function cabalName(source) {
    return findField(source, 'name', CABAL)?.text;
}
function readCabal(source) {
    const version = findField(source, 'version', CABAL);
    if (!version)
        throw source.noVersion('"version:" field');
    return { ...version, isNumbersOnly: true };
}

// EXTERNAL MODULE: ./.build/src/manifest/data/ini.js
var ini = __webpack_require__(9460);
;// CONCATENATED MODULE: ./.build/src/manifest/data/wordpress.js
const HEADER_LENGTH = 8192;
function findHeader(source, name) {
    const line = new RegExp(`^(?:[ \\t]*<\\?php)?[ \\t/*#@]*${name}:`, 'im').exec(source.text.slice(0, HEADER_LENGTH));
    if (!line)
        return undefined;
    const [value = ''] = source.text.slice(line.index + line[0].length).split(/\n|\*\/|\?>/, 1);
    return source.locate(value.trim(), line.index);
}
function titleHeader({ path }) {
    return /\.css$/i.test(path) ? 'Theme Name' : 'Plugin Name';
}
function wordpressName(source) {
    const title = findHeader(source, titleHeader(source));
    return title && (findHeader(source, 'Text Domain') ?? title).text;
}
function readWordpress(source) {
    const title = titleHeader(source);
    if (!findHeader(source, title)?.text)
        throw source.noVersion(`WordPress header with a "${title}:"`);
    const version = findHeader(source, 'Version');
    if (!version)
        throw source.noVersion('"Version:" in its header');
    return version;
}

;// CONCATENATED MODULE: ./.build/src/manifest/readers/text.js














/***/ })

};
;