import { listOf } from '../text/choices.js';
import { quote } from '../text/quote.js';
import { RangeFault } from './error.js';
/** Every character that some dialect builds an operator from, so that a foreign operator is reported whole. */
export const OPERATOR_CHARACTER = /[<>=!~^]/;
/** Slips that can mean only one thing. */
const MEANT_OPERATOR = new Map([
    ['=>', '>='],
    ['=<', '<='],
    ['>==', '>='],
    ['<==', '<='],
    ['==', '='],
    ['===', '='],
    ['!==', '!='],
    ['<>', '!='],
    ['!', '!='],
]);
/** A place in the text of a range. It only moves to the right. */
export class Scanner {
    /** @param space One character of what the dialect takes for white space. */
    constructor(text, space) {
        this.text = text;
        this.space = space;
        this.position = 0;
    }
    /** The character at the position, or the empty string at the end. */
    peek() {
        return this.text.charAt(this.position);
    }
    atEnd() {
        return this.position === this.text.length;
    }
    sees(word) {
        return this.text.startsWith(word, this.position);
    }
    take(word) {
        const isThere = this.sees(word);
        if (isThere)
            this.position += word.length;
        return isThere;
    }
    takeWhile(character) {
        const start = this.position;
        while (character.test(this.peek()))
            this.position++;
        return this.text.slice(start, this.position);
    }
    /** Whether there were any. */
    skipSpaces() {
        return this.takeWhile(this.space) !== '';
    }
    followsSpace() {
        return this.space.test(this.text.charAt(this.position - 1));
    }
    /** One of `operators`, or the empty string when no operator stands here. */
    takeOperator(operators) {
        const start = this.position;
        const written = this.takeWhile(OPERATOR_CHARACTER);
        if (written === '')
            return '';
        const operator = operators.find((known) => known === written);
        if (operator !== undefined)
            return operator;
        const meant = operators.find((known) => known === MEANT_OPERATOR.get(written));
        const cause = `${quote(written)} is not one of its operators (${listOf(operators, 'and')})`;
        throw new RangeFault('unknown-operator', start, cause, meant && this.replaced(start, this.position, meant));
    }
    /** For an operator that must touch its version. */
    refuseSpaceAfter(operator) {
        const start = this.position;
        if (!this.skipSpaces() || this.atEnd())
            return;
        const cause = `no space may follow ${quote(operator)}`;
        throw new RangeFault('unexpected-character', start, cause, this.replaced(start, this.position, ''));
    }
    /** The text, with what stands from `start` up to `end` replaced. */
    replaced(start, end, replacement) {
        return this.text.slice(0, start) + replacement + this.text.slice(end);
    }
    /** A fault of the character at the position: `"_" (character 6) does not belong there`. */
    faultHere(kind, predicate, mended) {
        const character = String.fromCodePoint(this.text.codePointAt(this.position) ?? 0);
        const subject = `${quote(character)} (character ${this.position + 1})`;
        return /\p{Cc}/u.test(character)
            ? new RangeFault('control-character', this.position, `${subject} is a control character`)
            : new RangeFault(kind, this.position, `${subject} ${predicate}`, mended);
    }
}
