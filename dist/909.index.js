"use strict";
exports.id = 909;
exports.ids = [909,620,999,257];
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

/***/ 2999:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readAttribute: () => (/* binding */ readAttribute),
  readPython: () => (/* binding */ readPython),
  readVariable: () => (/* binding */ readVariable)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./.build/src/text/choices.js
var choices = __webpack_require__(2496);
// EXTERNAL MODULE: ./.build/src/text/quote.js
var quote = __webpack_require__(1192);
// EXTERNAL MODULE: ./.build/src/manifest/expansion.js
var expansion = __webpack_require__(731);
// EXTERNAL MODULE: ./.build/src/manifest/code/expression.js
var expression = __webpack_require__(8218);
// EXTERNAL MODULE: ./.build/src/manifest/source.js
var manifest_source = __webpack_require__(4305);
// EXTERNAL MODULE: ./.build/src/manifest/code/definitions.js
var definitions = __webpack_require__(2264);
// EXTERNAL MODULE: ./.build/src/manifest/code/scanner.js
var scanner = __webpack_require__(3836);
;// CONCATENATED MODULE: ./.build/src/manifest/code/python-module.js



const PYTHON = {
    comment: /#[^\n]*/y,
    stringStart: /[rbuf]{0,2}("""|'''|"|')/iy,
    isTemplate: (start) => /f/i.test(start),
    placeholder: /\{([^{}]*)\}/g,
};
const SETUP_VERSION = 'setup(version)';
const STAR = '*';
const OWN_SCOPE = ['def', 'class', 'async'];
const MAY_NOT_RUN = ['if', 'elif', 'else', 'try', 'except', 'finally', 'for', 'while', 'with', 'match', 'case'];
const LONGEST_STATEMENT = 2000;
class ModuleWalk {
    constructor(source) {
        this.blocks = [];
        this.source = source;
        this.scanner = new scanner/* Scanner */.Lp(source.text, PYTHON);
        this.definitions = new definitions/* Definitions */.R(source);
    }
    run() {
        for (let startsLine = true, isDone = false; !isDone;) {
            const { tokens, ending } = this.statement();
            const [first] = tokens;
            if (first)
                this.interpret(first, tokens, startsLine, (0,scanner/* isSymbol */.Bm)(ending, ':'));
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
            const opensBlock = (0,scanner/* isSymbol */.Bm)(token, ':') && tokens[0] && (0,scanner/* isName */.Eo)(tokens[0], ...OWN_SCOPE, ...MAY_NOT_RUN);
            const isLast = token.kind === 'newline' || (0,scanner/* isSymbol */.Bm)(token, ';') || opensBlock;
            if (token.kind === 'end' || (depth === 0 && isLast))
                return { tokens, ending: token };
            if (token.kind === 'newline')
                continue;
            depth = Math.max(0, depth + (0,scanner/* nestingOf */.YD)(token));
            if ((0,scanner/* isSymbol */.Bm)(token, '(') && previous?.kind === 'name' && /(?:^|\.)setup$/.test(previous.text))
                setupDepth = depth;
            if (depth < (setupDepth ?? 0))
                setupDepth = undefined;
            if (depth === setupDepth && previous && (0,scanner/* isName */.Eo)(previous, 'version') && (0,scanner/* isSymbol */.Bm)(token, '=')) {
                this.definitions.add(SETUP_VERSION, { offset: previous.offset, value: this.scanner.at, isItem: true });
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
            blocks.push({ indent, isOwnScope: isOwnScope || (0,scanner/* isName */.Eo)(first, ...OWN_SCOPE) });
        }
        else if ((0,scanner/* isName */.Eo)(first, 'global')) {
            for (const { text } of tokens.slice(1))
                this.define(text, { offset: first.offset, value: undefined });
        }
        else if (!isOwnScope) {
            if ((0,scanner/* isName */.Eo)(first, 'from', 'import'))
                this.imports(first, tokens);
            else
                this.assignments(first, tokens);
        }
    }
    define(name, definition) {
        this.definitions.add(name, this.blocks.length === 0 ? definition : { offset: definition.offset, value: undefined });
    }
    imports({ offset }, tokens) {
        const keyword = tokens.findIndex((token) => (0,scanner/* isName */.Eo)(token, 'import'));
        const module = tokens
            .slice(1, Math.max(keyword, 1))
            .map(({ text }) => text)
            .join('');
        const prefix = module === '' || module.endsWith('.') ? module : `${module}.`;
        const names = tokens
            .slice(keyword + 1)
            .filter((token) => (0,scanner/* nestingOf */.YD)(token) === 0)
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
            depth += (0,scanner/* nestingOf */.YD)(token);
            if (depth > 0 || token.kind !== 'symbol' || !/^(?:[-+*/%|&]+)?=$/.test(token.text)) {
                target.push(token);
                continue;
            }
            const colon = target.findIndex((part) => (0,scanner/* isSymbol */.Bm)(part, ':'));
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
var values = __webpack_require__(3142);
;// CONCATENATED MODULE: ./.build/src/manifest/code/python.js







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
class Modules {
    constructor(start, files) {
        this.parsed = new Map();
        this.files = files;
        this.budget = new expansion/* Budget */._(start, 'constants or imports');
    }
    async valueOf(source, name, before = Infinity) {
        this.budget.spend(0);
        const definitions = this.parsed.get(source) ?? definitionsOf(source);
        this.parsed.set(source, definitions);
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
        const lastDot = dotted.lastIndexOf('.');
        if (lastDot < 0 || !DOTTED_NAME.test(dotted))
            return undefined;
        const module = dotted.slice(0, /^\.+\w+$/.test(dotted) ? lastDot + 1 : lastDot);
        const target = await this.files.openFirst(source.directory, importedFiles(source, module));
        return target && this.valueOf(target, dotted.slice(lastDot + 1));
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

/***/ 1909:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readSetupCfg: () => (/* binding */ readSetupCfg)
/* harmony export */ });
/* harmony import */ var _code_python_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2999);
/* harmony import */ var _ini_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2257);
/* harmony import */ var _plain_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5239);



function packageFolders(source) {
    const pairs = (0,_ini_js__WEBPACK_IMPORTED_MODULE_1__.optionLines)(source, 'options.package_dir').map(({ text }) => text.split('=', 2));
    return new Map(pairs.flatMap(([name = '', folder]) => (folder ? [[name.trim(), folder.trim()]] : [])));
}
async function readSetupCfg(source, files) {
    const version = await (0,_ini_js__WEBPACK_IMPORTED_MODULE_1__.findOption)(source, 'metadata.version');
    if (!version)
        throw source.noVersion('"version" under [metadata]');
    const target = { ...version, text: version.text.slice('attr:'.length).trim() };
    if (version.text.startsWith('attr:'))
        return (0,_code_python_js__WEBPACK_IMPORTED_MODULE_0__.readAttribute)(target, packageFolders(source), files);
    return version.text.startsWith('file:') ? (0,_plain_js__WEBPACK_IMPORTED_MODULE_2__.readPlain)(await files.follow(target)) : version;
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