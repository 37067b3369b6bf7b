"use strict";
exports.id = 343;
exports.ids = [343];
exports.modules = {

/***/ 2264:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ Definitions)
/* harmony export */ });
/* harmony import */ var _source_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4305);

class Definitions {
    constructor(source) {
        this.byName = new Map();
        this.size = 0;
        this.source = source;
    }
    add(name, entry) {
        if (++this.size > _source_js__WEBPACK_IMPORTED_MODULE_0__/* .MOST_KEPT */ .l$)
            throw this.source.tooCrowded();
        const entries = this.byName.get(name);
        if (entries)
            entries.push(entry);
        else
            this.byName.set(name, [entry]);
    }
    last(name, before = Infinity) {
        return this.byName.get(name)?.findLast(({ offset }) => offset < before);
    }
    all(name) {
        return this.byName.get(name) ?? [];
    }
}


/***/ }),

/***/ 3343:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readElixir: () => (/* binding */ readElixir)
/* harmony export */ });
/* harmony import */ var _expansion_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(731);
/* harmony import */ var _definitions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2264);
/* harmony import */ var _expression_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8218);
/* harmony import */ var _scanner_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3836);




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
const BODY = /(?:\(\))?(?:,\s*do:|[ \t]+do\b)/y;
const ONE_LINE = /\s{1,200}\S[^\n]{0,200}?\s{1,200}end\b/y;
function definitionsOf(source) {
    const definitions = new _definitions_js__WEBPACK_IMPORTED_MODULE_1__/* .Definitions */ .R(source);
    const scanner = new _scanner_js__WEBPACK_IMPORTED_MODULE_3__/* .Scanner */ .Lp(source.text, ELIXIR);
    let currentFunction = '';
    let brackets = 0;
    let blocks = 0;
    let startsLine = true;
    for (let token = scanner.next(); token.kind !== 'end'; token = scanner.next()) {
        const { text, offset } = token;
        const isKey = token.kind === 'name' && source.text[scanner.at] === ':';
        brackets += (0,_scanner_js__WEBPACK_IMPORTED_MODULE_3__/* .nestingOf */ .YD)(token);
        if (isKey) {
            if (text === 'version' && currentFunction === 'project' && brackets === 1) {
                definitions.add(PROJECT_VERSION, { offset, value: scanner.at + 1, isItem: true });
            }
        }
        else if ((0,_scanner_js__WEBPACK_IMPORTED_MODULE_3__/* .isName */ .Eo)(token, 'do', 'fn', 'end') && source.text[offset - 1] !== ':') {
            blocks += text === 'end' ? -1 : 1;
        }
        else if ((0,_scanner_js__WEBPACK_IMPORTED_MODULE_3__/* .isName */ .Eo)(token, 'def', 'defp')) {
            currentFunction = scanner.next().text;
            brackets = 0;
            const body = new _scanner_js__WEBPACK_IMPORTED_MODULE_3__/* .Scanner */ .Lp(source.text, ELIXIR, scanner.at);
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
    const budget = new _expansion_js__WEBPACK_IMPORTED_MODULE_0__/* .Budget */ ._(source, 'attributes or functions');
    const valueOf = (definition) => {
        const lookup = async (name, args) => {
            const other = args
                ? args.length === 0 && definitions.last(`${name}()`)
                : definitions.last(name, definition.offset);
            return other ? valueOf(other) : undefined;
        };
        return (0,_expression_js__WEBPACK_IMPORTED_MODULE_2__/* .evaluate */ ._)({ source, syntax: ELIXIR, budget, lookup }, definition);
    };
    const [version = definitions.last('@version'), another] = definitions.all(PROJECT_VERSION);
    if (!version)
        throw source.noVersion('"version:" in its "project" function');
    if (another)
        throw source.computed('its "project" function has more than one "version:"', another.offset);
    return (0,_expression_js__WEBPACK_IMPORTED_MODULE_2__/* .asVersion */ .Z)(await valueOf(version));
}


/***/ }),

/***/ 8218:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ asVersion),
/* harmony export */   _: () => (/* binding */ evaluate)
/* harmony export */ });
/* harmony import */ var _text_quote_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1192);
/* harmony import */ var _scanner_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3836);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3142);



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
        const start = this.scanner.at;
        this.scanner.take('\n');
        const value = await this.sum();
        const isGuarded = this.scanner.skip(RUBY_GUARD);
        const next = this.scanner.next();
        this.scope.budget.spend(this.scanner.at - start);
        const ends = next.kind === 'newline' || next.kind === 'end' || (0,_scanner_js__WEBPACK_IMPORTED_MODULE_2__/* .isName */ .Eo)(next, 'end') || (0,_scanner_js__WEBPACK_IMPORTED_MODULE_2__/* .isSymbol */ .Bm)(next, ';', ')', ']', '}');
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
        const name = this.firstPart(token, (part) => _values_js__WEBPACK_IMPORTED_MODULE_1__/* .METHODS */ .J8.has(part));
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

/***/ 3836:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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

/***/ 3142:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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
    ['compact', compact],
    ['join', join],
    ['format', format],
]);
const CONVERSIONS = ['str', 'Gem::Version.new', 'Gem::Version.create'];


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