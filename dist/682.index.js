"use strict";
exports.id = 682;
exports.ids = [682,914,620];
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

/***/ 4682:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readGradle: () => (/* binding */ readGradle)
});

// EXTERNAL MODULE: ./.build/src/manifest/data/properties.js
var data_properties = __webpack_require__(4914);
// EXTERNAL MODULE: ./.build/src/manifest/expansion.js
var expansion = __webpack_require__(731);
// EXTERNAL MODULE: ./.build/src/manifest/code/expression.js
var expression = __webpack_require__(8218);
// EXTERNAL MODULE: ./.build/src/manifest/source.js
var manifest_source = __webpack_require__(4305);
// EXTERNAL MODULE: ./.build/src/manifest/code/definitions.js
var code_definitions = __webpack_require__(2264);
// EXTERNAL MODULE: ./.build/src/manifest/code/scanner.js
var code_scanner = __webpack_require__(3836);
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
const LOCAL_VERSION = 'local version';
const OWNER = /^(?:(?:project|rootProject|this|ext|extra)\.)+/;
const SAME_PROJECT = ['allprojects', 'buildscript', 'ext', 'extra.apply', 'project.ext', 'rootProject.ext'];
const BRANCHES = ['if', 'else', 'for', 'while', 'try', 'catch', 'finally', 'when', 'switch', 'case', 'default'];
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
    if (BRANCHES.includes(name) || LATER.test(name) || first?.kind !== 'name')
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
function definitionsOf(source) {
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
        const endsCondition = (0,code_scanner/* isSymbol */.Bm)(token, ')') && head[0] !== undefined && (0,code_scanner/* isName */.Eo)(head[0], ...BRANCHES);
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
async function readGradle(source, files) {
    const definitions = definitionsOf(source);
    const budget = new expansion/* Budget */._(source, 'variables');
    const fromProperties = async (name) => {
        const properties = await files.openFirst(source.directory, ['gradle.properties']);
        const value = properties && (await (0,data_properties.findProperty)(properties, [name], budget));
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
    const version = (await fromScript('version')) ??
        (await fromScript(SUBPROJECTS_VERSION)) ??
        (await fromScript(ANDROID_VERSION)) ??
        (await fromProperties('version')) ??
        (await fromProperties('VERSION_NAME'));
    if (!version)
        throw source.noVersion('"version" for the project, in the script or in a gradle.properties beside it');
    return (0,expression/* asVersion */.Z)(version);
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