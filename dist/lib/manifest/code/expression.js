// The value of an expression that is made of constants alone. Nothing is run: an expression is understood whole, or
// it is refused as computed.
//
//   sum     = term {("+" | "<>" | "%") term}
//   term    = primary {"." method [arguments] | "[" index "]" | "as String"}
//   primary = string {string} | number | name | function arguments | "(" list ")" | "[" list "]"
import { quote } from '../../text/quote.js';
import { isName, isSymbol, Scanner } from './scanner.js';
import { asText, concatenate, CONVERSIONS, format, isScalar, METHODS } from './values.js';
/** Python's ways to turn each item of a list into text. Joining does that anyway, so they stand for the list. */
const EACH_AS_TEXT = /\s*str\((\w+)\)\s+for\s+\1\s+in\b/y;
/** Ruby's guard against defining a constant twice. */
const RUBY_GUARD = /[ \t]*unless\s+(?:defined\?|const_defined\?)/y;
function notUnderstood(source, { offset }) {
    const [line = ''] = source.text.slice(offset, offset + 200).split('\n');
    return source.computed(`only running the code would tell what ${quote(line.trim())} comes to`, offset);
}
class Expression {
    constructor(scope, definition, template) {
        this.scope = scope;
        this.definition = definition;
        this.template = template;
        this.scanner = new Scanner((template ?? scope.source).text, scope.syntax, template ? 0 : definition.value);
    }
    async whole() {
        // Waiting unwinds the stack, which a long chain of names would fill before it used up the budget.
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
            // A sum that starts with a number is arithmetic.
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
    /** A dotted name up to its first method, which is left to be read next. */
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
        // Ruby's `File.join` is a function, and no method of a list.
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
    /** What stands between brackets, the first of which is taken. */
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
        // No version needs an escape.
        if (written.text.includes('\\'))
            return this.known(undefined);
        if (!token.isTemplate)
            return { ...written, kind: 'text' };
        const filled = await scope.budget.expand(written, scope.syntax.placeholder, async (text) => this.known(asText(await new Expression(scope, definition, { ...written, text }).whole())));
        return this.known(/[${}]/.test(filled.text) ? undefined : { ...filled, kind: 'text' });
    }
}
export function evaluate(scope, definition) {
    if (definition.value !== undefined)
        return new Expression(scope, definition).whole();
    throw notUnderstood(scope.source, definition);
}
/** The value as a version: text, or a number as it is written. */
export function asVersion(value) {
    if (isScalar(value))
        return value;
    throw value.source.computed('the value is not text', value.offset);
}
