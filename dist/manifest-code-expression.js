'use strict';

const main = require('./index.js');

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

const EACH_AS_TEXT = /\s*str\((\w+)\)\s+for\s+\1\s+in\b/y;
const RUBY_GUARD = /[ \t]*unless\s+(?:defined\?|const_defined\?)/y;
function notUnderstood(source, { offset }) {
    const [line = ''] = source.text.slice(offset, offset + 200).split('\n');
    return source.computed(`only running the code would tell what ${main.quote(line.trim())} comes to`, offset);
}
class Expression {
    constructor(scope, definition, template) {
        this.scope = scope;
        this.definition = definition;
        this.template = template;
        this.scanner = new Scanner((template ?? scope.source).text, scope.syntax, template ? 0 : definition.value);
    }
    async whole() {
        await Promise.resolve();
        const start = this.scanner.at;
        this.scanner.take('\n');
        const value = await this.sum();
        const isGuarded = this.scanner.skip(RUBY_GUARD);
        const next = this.scanner.next();
        this.scope.budget.spend(this.scanner.at - start);
        const ends = next.kind === 'newline' || next.kind === 'end' || isName(next, 'end', 'do') || isSymbol(next, ';', ')', ']', '}');
        return this.known(ends || isGuarded || (this.definition.isItem && isSymbol(next, ',')) ? value : undefined);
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
        while (isSymbol(scanner.peek(), '+', '<>', '%')) {
            const operator = scanner.next().text;
            scanner.take('\n');
            const right = await this.term();
            if (operator === '%')
                value = this.known(format(value, right.kind === 'list' ? right.items : [right], scope.budget));
            else
                value = this.known(value.kind === 'text' ? concatenate([value, right], start, scope.budget) : undefined);
        }
        return value;
    }
    async term() {
        const { scanner, scope } = this;
        let value = await this.primary();
        for (;;) {
            scope.budget.spend(value.text.length);
            if (scanner.take('.')) {
                const method = METHODS.get(this.firstPart(scanner.next(), () => true));
                value = this.known(method?.(value, scanner.take('(') ? await this.list(')') : [], scope.budget));
            }
            else if (value.kind === 'list' && scanner.take('[')) {
                const [index] = await this.list(']');
                value = this.known(index?.kind === 'number' ? value.items[Number(index.text)] : undefined);
            }
            else if (scanner.take('as')) {
                value = this.known(scanner.take('String') ? asText(value) : undefined);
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
        if (isName(token, 'nil', 'None', 'null'))
            return { ...this.place(token), kind: 'none' };
        if (token.kind === 'name')
            return this.named(token);
        if (!isSymbol(token, '(', '['))
            return this.known(undefined);
        const isEachAsText = this.scanner.skip(EACH_AS_TEXT);
        const items = await this.list(token.text === '(' ? ')' : ']');
        const [only, second] = items;
        return only && !second && (token.text === '(' || isEachAsText)
            ? only
            : { ...this.place(token), kind: 'list', items };
    }
    async named(token) {
        const name = this.firstPart(token, (part) => METHODS.has(part) && token.text !== 'File.join');
        const { scanner, scope } = this;
        if (/(?:^|\.)(?:extra|ext|properties)$/.test(name) && scanner.take('[')) {
            return this.known(await scope.lookup('property', await this.list(']')));
        }
        if (!scanner.take('('))
            return this.known(await scope.lookup(name));
        if (name === 'map' && scanner.take('str') && scanner.take(','))
            return this.known((await this.list(')'))[0]);
        const args = await this.list(')');
        return this.known(CONVERSIONS.includes(name) ? asText(args[0]) : await scope.lookup(name, args));
    }
    async list(closing) {
        const { scanner } = this;
        const items = [];
        scanner.skip(EACH_AS_TEXT);
        scanner.brackets++;
        while (!scanner.take(closing)) {
            items.push(await this.sum());
            if (!scanner.take(',') && !isSymbol(scanner.peek(), closing))
                this.known(undefined);
        }
        scanner.brackets--;
        return items;
    }
    async strings(first) {
        const pieces = [await this.string(first)];
        while (this.scanner.peek().kind === 'string')
            pieces.push(await this.string(this.scanner.next()));
        return this.known(concatenate(pieces, this.place(first), this.scope.budget));
    }
    async string(token) {
        const { scope, definition } = this;
        const written = this.place(token);
        scope.budget.spend(written.text.length);
        if (written.text.includes('\\'))
            return this.known(undefined);
        if (!token.isTemplate)
            return { ...written, kind: 'text' };
        const filled = await scope.budget.expand(written, scope.syntax.placeholder, async (text) => this.known(asText(await new Expression(scope, definition, { ...written, text }).whole())));
        return this.known(/[${}]/.test(filled.text) ? undefined : { ...filled, kind: 'text' });
    }
}
function evaluate(scope, definition) {
    if (definition.value !== undefined)
        return new Expression(scope, definition).whole();
    throw notUnderstood(scope.source, definition);
}
function asVersion(value) {
    if (isScalar(value))
        return value;
    throw value.source.computed('the value is not text', value.offset);
}

exports.Scanner = Scanner;
exports.asText = asText;
exports.asVersion = asVersion;
exports.evaluate = evaluate;
exports.isName = isName;
exports.isSymbol = isSymbol;
exports.join = join;
exports.nestingOf = nestingOf;
