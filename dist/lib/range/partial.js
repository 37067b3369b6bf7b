// A version as it is written inside a range. Every dialect's form is a part of this one:
//
//   partial = [v] part ["." part ["." part]] ["-" label] ["+" build]
//   part    = number | wildcard
//
// Numbers and labels are those of SemVer 2.0.0, and no number follows a wildcard.
import { listOf } from '../text/choices.js';
import { quote } from '../text/quote.js';
import { describeFault } from '../version/error.js';
import { toInteger } from '../version/integer.js';
import { scanSemver } from '../version/semver.js';
import { Version } from '../version/version.js';
import { RangeFault } from './error.js';
import { OPERATOR_CHARACTER } from './scanner.js';
const PARTS = ['major number', 'minor number', 'patch number'];
const DIGIT = /\d/;
const SUFFIX_CHARACTER = /[\dA-Za-z.+-]/;
/** Some dialect's wildcard, and not the first letter of a word. */
const WILDCARD = /^(?:\*|[xX](?![A-Za-z]))/;
export function isComplete(partial) {
    return partial.numbers.length === PARTS.length;
}
export function readPartial(scanner, syntax) {
    expectVersion(scanner);
    skipV(scanner, syntax);
    const numbers = [];
    let wildcards = 0;
    for (const part of PARTS) {
        if (part !== 'major number' && !scanner.take('.'))
            break;
        if (takeWildcard(scanner, syntax))
            wildcards++;
        else if (wildcards > 0 && DIGIT.test(scanner.peek()))
            throw new RangeFault('misplaced-wildcard', scanner.position, `the ${part} follows a wildcard`);
        else
            numbers.push(readNumber(scanner, part));
    }
    expectEndOfNumbers(scanner, numbers.length);
    const sign = scanner.peek();
    if (sign !== '-' && sign !== '+')
        return { numbers, wildcards, label: '' };
    if (numbers.length < PARTS.length && !syntax.allowsEarly(sign, numbers.length + wildcards)) {
        const suffix = sign === '-' ? 'a prerelease label' : 'build metadata';
        throw new RangeFault('misplaced-label', scanner.position, `${suffix} needs all three numbers before it`);
    }
    return { numbers, wildcards, label: readLabel(scanner) };
}
function expectVersion(scanner) {
    const { text, position } = scanner;
    if (OPERATOR_CHARACTER.test(scanner.peek()))
        throw scanner.faultHere('repeated-operator', 'starts a second operator where a version should be');
    if (!scanner.atEnd() && !scanner.sees(',') && !scanner.sees('|'))
        return;
    if (text.trim() === '')
        throw new RangeFault('empty', 0, 'it is empty');
    const before = text.slice(0, position).trim();
    const place = before === '' ? `before ${quote(scanner.peek())}` : `after ${quote(before)}`;
    throw new RangeFault('missing-version', position, `a version is missing ${place}`);
}
function skipV(scanner, { allowsV }) {
    const { text, position } = scanner;
    if ((allowsV && scanner.take('v')) || !/^v\d/i.test(text.slice(position, position + 2)))
        return;
    const mended = scanner.replaced(position, position + 1, '');
    throw scanner.faultHere('unexpected-character', 'may not stand before a version', mended);
}
function seesWildcard({ text, position }) {
    return WILDCARD.test(text.slice(position, position + 2));
}
function takeWildcard(scanner, { wildcards }) {
    if (!seesWildcard(scanner))
        return false;
    if (wildcards.some((wildcard) => scanner.take(wildcard)))
        return true;
    const [own] = wildcards;
    if (own === undefined)
        throw scanner.faultHere('misplaced-wildcard', 'is a wildcard, and the dialect has none');
    const mended = scanner.replaced(scanner.position, scanner.position + 1, own);
    throw scanner.faultHere('misplaced-wildcard', `is not its wildcard, ${listOf(wildcards.map(quote))}`, mended);
}
function readNumber(scanner, part) {
    const start = scanner.position;
    const digits = scanner.takeWhile(DIGIT);
    if (digits === '') {
        if (/^[ .,|]?$/.test(scanner.peek()))
            throw new RangeFault('missing-number', start, `the ${part} is missing`);
        throw scanner.faultHere('not-a-number', `stands where the ${part} should be`);
    }
    if (digits.length > 1 && digits.startsWith('0'))
        throw new RangeFault('leading-zero', start, `the ${part} has a leading zero`, withoutLeadingZeros(scanner, start));
    return toInteger(digits);
}
function withoutLeadingZeros({ text }, start) {
    return text.slice(0, start) + text.slice(start).replace(/^0+(?=\d)/, '');
}
function expectEndOfNumbers(scanner, count) {
    const { text, position } = scanner;
    if (seesWildcard(scanner))
        throw scanner.faultHere('misplaced-wildcard', 'is a wildcard, which must replace a whole number');
    if (/^\.\d/.test(text.slice(position, position + 2)))
        throw new RangeFault('extra-number', position + 1, 'a version in a range has at most three numbers');
    if (/[A-Za-z]/.test(scanner.peek()) && DIGIT.test(text.charAt(position - 1))) {
        // Python's 1.0rc1 is 1.0.0-rc1. Any other word may be a typo, so it gets no suggestion.
        const isLabel = /^(?:alpha|beta|rc|dev|[ab]\d)/i.test(text.slice(position));
        const mended = scanner.replaced(position, position, `${'.0'.repeat(PARTS.length - count)}-`);
        throw scanner.faultHere('misplaced-label', 'starts a label with no "-" before it', isLabel ? mended : undefined);
    }
}
/** Reads `-label+build` by SemVer's rules, and gives the label. */
function readLabel(scanner) {
    const numbers = '0.0.0';
    const offset = scanner.position - numbers.length;
    const scanned = scanSemver(numbers + scanner.takeWhile(SUFFIX_CHARACTER));
    if (scanned instanceof Version)
        return scanned.prerelease;
    const position = scanned.position + offset;
    const cause = describeFault(scanner.text, { ...scanned, position });
    if (scanned.kind === 'leading-zero')
        throw new RangeFault(scanned.kind, position, cause, withoutLeadingZeros(scanner, position));
    throw new RangeFault(scanned.kind === 'empty-identifier' ? scanned.kind : 'unexpected-character', position, cause);
}
