'use strict';

Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });

const main = require('./index.js');

class RangeFault extends Error {
    constructor(kind, position, cause, mended) {
        super(cause);
        this.kind = kind;
        this.position = position;
        this.mended = mended;
    }
}
class RangeSyntaxError extends Error {
    constructor(text, dialect, fault, spelling) {
        const cure = spelling === undefined ? '' : ` Write ${main.quote(spelling)}.`;
        super(`${main.quote(text)} is not a valid ${dialect} range: ${fault.message}.${cure}`);
        this.name = 'RangeSyntaxError';
        this.kind = fault.kind;
        this.position = fault.position;
    }
}

const LOWEST_LABEL = '0';
class Bound {
    constructor(core, label) {
        this.core = core;
        this.label = label;
        this.readings = {};
    }
    locate(version) {
        const order = main.compareCores(version, this.core);
        if (order !== 0)
            return order;
        if (version.scheme === 'semver')
            return main.compareSemverLabels(version.prerelease, this.label);
        const byLabel = main.compareLabels(version, (this.readings[version.scheme] ??= readLabel$1(this.label, version.scheme)));
        if (this.label !== LOWEST_LABEL)
            return byLabel;
        return byLabel === 0 && version.isPrerelease ? 0 : 1;
    }
}
function readLabel$1(label, scheme) {
    const scanned = main.scanUnbounded(label === '' ? '0.0' : `0.0-${label}`, scheme);
    if (scanned instanceof main.Version)
        return scanned;
    return readLabel$1(scheme === 'pep440' ? label : 'dev', 'loose');
}
function boundOf([major = 0, minor = 0, patch = 0], label) {
    return new Bound(new main.Version('semver', [major, minor, patch].join('.'), major, minor, patch, '', ''), label);
}
function startOf(partial, label = partial.label) {
    return boundOf(partial.numbers, label);
}
function endOf({ numbers }, fixed = numbers.length, label = LOWEST_LABEL) {
    const raised = numbers.slice(0, fixed).map((number, index) => (index === fixed - 1 ? main.successor(number) : number));
    return boundOf(raised, label);
}
function caretEndOf(partial) {
    const firstNonZero = partial.numbers.findIndex((number) => number !== 0);
    return endOf(partial, firstNonZero < 0 ? partial.numbers.length : firstNonZero + 1);
}
function tildeEndOf(partial) {
    return endOf(partial, Math.min(partial.numbers.length, 2));
}

function comparator(relation, bound) {
    return { relation, bound };
}
function between(start, end) {
    return [comparator('>=', start), comparator('<', end)];
}
function compareWithSpan(relation, partial, lowerLabel, upperLabel = LOWEST_LABEL) {
    const fixed = partial.numbers.length;
    switch (relation) {
        case '=':
            return between(startOf(partial, lowerLabel), endOf(partial, fixed, upperLabel));
        case '>=':
            return [comparator('>=', startOf(partial, lowerLabel))];
        case '>':
            return [comparator('>=', endOf(partial, fixed, lowerLabel))];
        case '<':
            return [comparator('<', startOf(partial, upperLabel))];
        case '<=':
            return [comparator('<', endOf(partial, fixed, upperLabel))];
    }
}
function byPrecedence(comparators) {
    return { comparators, prereleasesOf: undefined, admitsStable: true };
}
function withPrereleaseOptIn(comparators) {
    const prereleasesOf = comparators.filter(({ bound }) => bound.label !== '').map(({ bound }) => bound.core);
    return { comparators, prereleasesOf, admitsStable: true };
}
function holds({ relation, bound }, version) {
    const order = bound.locate(version);
    switch (relation) {
        case '>=':
            return order >= 0;
        case '<':
            return order < 0;
        case '>':
            return order > 0;
        case '<=':
            return order <= 0;
        case '=':
            return order === 0;
        case '!=':
            return order !== 0;
    }
}
function admits({ comparators, prereleasesOf, admitsStable }, version) {
    for (const each of comparators)
        if (!holds(each, version))
            return false;
    if (!version.isPrerelease)
        return admitsStable;
    if (prereleasesOf === undefined)
        return true;
    for (const core of prereleasesOf)
        if (main.compareCores(version, core) === 0)
            return true;
    return false;
}

const OPERATOR_CHARACTER = /[<>=!~^]/;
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
class Scanner {
    constructor(text, space) {
        this.text = text;
        this.space = space;
        this.position = 0;
    }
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
    skipSpaces() {
        return this.takeWhile(this.space) !== '';
    }
    followsSpace() {
        return this.space.test(this.text.charAt(this.position - 1));
    }
    takeOperator(operators) {
        const start = this.position;
        const written = this.takeWhile(OPERATOR_CHARACTER);
        if (written === '')
            return '';
        const operator = operators.find((known) => known === written);
        if (operator !== undefined)
            return operator;
        const meant = operators.find((known) => known === MEANT_OPERATOR.get(written));
        const cause = `${main.quote(written)} is not one of its operators (${main.listOf(operators, 'and')})`;
        throw new RangeFault('unknown-operator', start, cause, meant && this.replaced(start, this.position, meant));
    }
    refuseSpaceAfter(operator) {
        const start = this.position;
        if (!this.skipSpaces() || this.atEnd())
            return;
        const cause = `no space may follow ${main.quote(operator)}`;
        throw new RangeFault('unexpected-character', start, cause, this.replaced(start, this.position, ''));
    }
    replaced(start, end, replacement) {
        return this.text.slice(0, start) + replacement + this.text.slice(end);
    }
    faultHere(kind, predicate, mended) {
        const character = String.fromCodePoint(this.text.codePointAt(this.position) ?? 0);
        const subject = `${main.quote(character)} (character ${this.position + 1})`;
        return /\p{Cc}/u.test(character)
            ? new RangeFault('control-character', this.position, `${subject} is a control character`)
            : new RangeFault(kind, this.position, `${subject} ${predicate}`, mended);
    }
}

const PARTS = ['major number', 'minor number', 'patch number'];
const DIGIT = /\d/;
const SUFFIX_CHARACTER = /[\dA-Za-z.+-]/;
const WILDCARD = /^(?:\*|[xX](?![A-Za-z]))/;
function isComplete(partial) {
    return partial.numbers.length === PARTS.length;
}
function readPartial(scanner, syntax) {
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
    const place = before === '' ? `before ${main.quote(scanner.peek())}` : `after ${main.quote(before)}`;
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
    throw scanner.faultHere('misplaced-wildcard', `is not its wildcard, ${main.listOf(wildcards.map(main.quote))}`, mended);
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
    return main.toInteger(digits);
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
        const isLabel = /^(?:alpha|beta|rc|dev|[ab]\d)/i.test(text.slice(position));
        const mended = scanner.replaced(position, position, `${'.0'.repeat(PARTS.length - count)}-`);
        throw scanner.faultHere('misplaced-label', 'starts a label with no "-" before it', isLabel ? mended : undefined);
    }
}
function readLabel(scanner) {
    const numbers = '0.0.0';
    const offset = scanner.position - numbers.length;
    const scanned = main.scanSemver(numbers + scanner.takeWhile(SUFFIX_CHARACTER));
    if (scanned instanceof main.Version)
        return scanned.prerelease;
    const position = scanned.position + offset;
    const cause = main.describeFault(scanner.text, { ...scanned, position });
    if (scanned.kind === 'leading-zero')
        throw new RangeFault(scanned.kind, position, cause, withoutLeadingZeros(scanner, position));
    throw new RangeFault(scanned.kind === 'empty-identifier' ? scanned.kind : 'unexpected-character', position, cause);
}

const FOREIGN_AND = [',', ';', '&&', 'and '];
function refuseForeignSeparator(scanner, own) {
    const foreign = FOREIGN_AND.find((separator) => scanner.sees(separator));
    if (foreign !== undefined) {
        const cause = `comparisons are joined by ${own}, not by ${main.quote(foreign.trim())}`;
        throw new RangeFault('wrong-separator', scanner.position, cause);
    }
    if (scanner.sees('-'))
        throw scanner.faultHere('misplaced-hyphen', 'makes a hyphen range, and the dialect has none: use ">=" and "<="');
}
function missingSeparator(scanner, name, separator) {
    const { text, position } = scanner;
    const isOperator = OPERATOR_CHARACTER.test(scanner.peek());
    if (!isOperator && !(scanner.followsSpace() && /\d/.test(scanner.peek())))
        return scanner.faultHere('unexpected-character', 'does not belong after a version');
    const mended = isOperator
        ? scanner.replaced(text.slice(0, position).trimEnd().length, position, separator)
        : undefined;
    return scanner.faultHere('missing-separator', `starts a comparison with no ${name} before it`, mended);
}
function continuesAfterSpace(scanner) {
    scanner.skipSpaces();
    if (scanner.atEnd() || scanner.sees('|'))
        return false;
    refuseForeignSeparator(scanner, 'a space');
    if (!scanner.followsSpace())
        throw missingSeparator(scanner, 'space', ' ');
    return true;
}
function continuesAfterComma(scanner) {
    scanner.skipSpaces();
    if (scanner.atEnd())
        return false;
    if (scanner.take(','))
        return true;
    if (scanner.sees('|'))
        throw scanner.faultHere('wrong-separator', 'starts an alternative, and the dialect has none');
    refuseForeignSeparator(scanner, 'a comma');
    throw missingSeparator(scanner, 'comma', ', ');
}
function readSpacedTerms(scanner, readTerm) {
    scanner.skipSpaces();
    const terms = [readTerm(scanner)];
    while (continuesAfterSpace(scanner))
        terms.push(readTerm(scanner));
    return terms;
}
function readCommaTerms(scanner, readTerm) {
    const terms = [];
    do {
        scanner.skipSpaces();
        terms.push(readTerm(scanner));
    } while (continuesAfterComma(scanner));
    return terms;
}
function continuesAfterBars(scanner) {
    if (scanner.atEnd())
        return false;
    if (scanner.take('||'))
        return true;
    const { position } = scanner;
    const cause = 'alternatives are parted by "||", not by "|"';
    throw new RangeFault('wrong-separator', position, cause, scanner.replaced(position, position, '|'));
}

const OPERATORS$4 = ['=', '==', '!=', '!', '<', '<=', '>', '>='];
const SYNTAX$4 = { allowsV: false, wildcards: ['x'], allowsEarly: () => false };
function parse$4(text) {
    const scanner = new Scanner(text, / /);
    const alternatives = [];
    do
        alternatives.push(readSpacedTerms(scanner, readTerm$3));
    while (continuesAfterSpacedBars(scanner));
    return alternatives;
}
function continuesAfterSpacedBars(scanner) {
    const start = scanner.position;
    const hasSpaceBefore = scanner.followsSpace();
    if (!continuesAfterBars(scanner))
        return false;
    const hasSpaceAfter = scanner.skipSpaces() || scanner.atEnd();
    if (hasSpaceBefore && hasSpaceAfter)
        return true;
    const mended = scanner.replaced(start, scanner.position, hasSpaceBefore ? '|| ' : ' || ');
    throw new RangeFault('missing-separator', start, '"||" needs a space on each side', mended);
}
function readRelation(scanner) {
    const operator = scanner.takeOperator(OPERATORS$4);
    if (operator === '!') {
        scanner.refuseSpaceAfter(operator);
        return '!=';
    }
    scanner.skipSpaces();
    return operator === '' || operator === '==' ? '=' : operator;
}
function readTerm$3(scanner) {
    const operator = readRelation(scanner);
    const start = scanner.position;
    const partial = readPartial(scanner, SYNTAX$4);
    if (isComplete(partial))
        return { operator, partial };
    if (partial.numbers.length === 0)
        throw new RangeFault('misplaced-wildcard', start, 'the major number cannot be a wildcard');
    if (partial.wildcards === 0) {
        const [whole, wild] = [startOf(partial).core.original, `${partial.numbers.join('.')}.x`];
        const cause = `a version needs three numbers (${main.quote(whole)}) or a wildcard (${main.quote(wild)})`;
        throw new RangeFault('missing-number', scanner.position, cause);
    }
    if (operator === '!=') {
        const [below, above] = [startOf(partial).core.original, endOf(partial).core.original];
        const cause = `a wildcard cannot be excluded: use the alternatives ${main.quote(`<${below}`)} and ${main.quote(`>=${above}`)}`;
        throw new RangeFault('misplaced-wildcard', start, cause);
    }
    return { operator, partial };
}
function expandTerm$4({ operator, partial }) {
    if (isComplete(partial) || operator === '!=')
        return [comparator(operator, startOf(partial))];
    return compareWithSpan(operator, partial, '', '');
}
const blang = {
    parse: parse$4,
    expand: (terms) => byPrecedence(terms.flatMap(expandTerm$4)),
};

const OPERATORS$3 = ['=', '<', '<=', '>', '>=', '~', '^'];
const SYNTAX$3 = { allowsV: false, wildcards: ['*', 'x', 'X'], allowsEarly: () => false };
const ANY_VERSION = /^ *[*xX] *$/;
function parse$3(text) {
    return [ANY_VERSION.test(text) ? [] : readCommaTerms(new Scanner(text, / /), readTerm$2)];
}
function readTerm$2(scanner) {
    const operator = scanner.takeOperator(OPERATORS$3);
    scanner.skipSpaces();
    const start = scanner.position;
    const partial = readPartial(scanner, SYNTAX$3);
    if (partial.numbers.length === 0)
        throw new RangeFault('misplaced-wildcard', start, 'a wildcard for the major number must be the whole range');
    return { operator: operator || (partial.wildcards > 0 ? '=' : '^'), partial };
}
function expandTerm$3({ operator, partial }) {
    if (operator === '^')
        return between(startOf(partial), caretEndOf(partial));
    if (operator === '~')
        return between(startOf(partial), tildeEndOf(partial));
    return isComplete(partial) ? [comparator(operator, startOf(partial))] : compareWithSpan(operator, partial, '');
}
const cargo = {
    parse: parse$3,
    expand(terms, includePrerelease) {
        const comparators = terms.flatMap(expandTerm$3);
        return includePrerelease ? byPrecedence(comparators) : withPrereleaseOptIn(comparators);
    },
};

class Range {
    #byOwnRule;
    #withPrereleases;
    constructor(dialect, text, isExact, expand) {
        this.dialect = dialect;
        this.isExact = isExact;
        this.text = text;
        this.#byOwnRule = expand(false);
        this.#withPrereleases = expand(true);
        Object.freeze(this);
    }
    test(version, options) {
        const parsed = main.toVersion(version, main.schemeFor(options, version));
        const includePrerelease = options?.includePrerelease ?? false;
        if (typeof includePrerelease !== 'boolean')
            throw new TypeError('includePrerelease is true or false.');
        for (const alternative of includePrerelease ? this.#withPrereleases : this.#byOwnRule)
            if (admits(alternative, parsed))
                return true;
        return false;
    }
    lowerEnds() {
        const comparators = this.#withPrereleases.flatMap((alternative) => alternative.comparators);
        return [...new Set(comparators.flatMap(lowerEndOf))];
    }
    toString() {
        return this.text;
    }
    toJSON() {
        return this.text;
    }
}
function lowerEndOf({ relation, bound: { core, label } }) {
    if (relation === '<' || relation === '<=')
        return [];
    const excludesCore = (relation === '>' || relation === '!=') && label === '';
    return [[core.major, core.minor, excludesCore ? main.successor(core.patch) : core.patch].join('.')];
}

const OPERATORS$2 = ['=', '!=', '<', '<=', '>', '>=', '~>'];
const SYNTAX$2 = { allowsV: true, wildcards: [], allowsEarly: () => true };
function parse$2(text) {
    return [readCommaTerms(new Scanner(text, /[ \t\n\f\r]/), readTerm$1)];
}
function readTerm$1(scanner) {
    const operator = scanner.takeOperator(OPERATORS$2) || '=';
    scanner.skipSpaces();
    return { operator, partial: readPartial(scanner, SYNTAX$2) };
}
function expandTerm$2({ operator, partial }) {
    const start = startOf(partial);
    if (operator !== '~>')
        return [comparator(operator, start)];
    const fixed = partial.numbers.length - 1;
    return fixed === 0 ? [comparator('>=', start)] : between(start, endOf(partial, fixed));
}
function agreedPrereleases(terms) {
    const bounds = terms
        .filter(({ operator }) => operator !== '=' && operator !== '!=')
        .map(({ partial }) => startOf(partial));
    const core = bounds[0]?.core;
    if (core === undefined)
        return undefined;
    return bounds.every((bound) => bound.label !== '' && main.compareCores(bound.core, core) === 0) ? [core] : [];
}
const goVersion = {
    parse: parse$2,
    expand: (terms, includePrerelease) => ({
        comparators: terms.flatMap(expandTerm$2),
        prereleasesOf: includePrerelease ? undefined : agreedPrereleases(terms),
        admitsStable: !terms.some(({ operator, partial }) => operator === '~>' && partial.label !== ''),
    }),
};

const OPERATORS$1 = ['=', '<', '<=', '>', '>=', '~', '~>', '^'];
const SYNTAX$1 = {
    allowsV: true,
    wildcards: ['x', 'X', '*'],
    allowsEarly: (sign, parts) => sign === '+' || parts === 3,
};
function parse$1(text) {
    const scanner = new Scanner(text, /\s/);
    const alternatives = [];
    do
        alternatives.push(readAlternative(scanner));
    while (continuesAfterBars(scanner));
    return alternatives;
}
function readAlternative(scanner) {
    const terms = [];
    scanner.skipSpaces();
    if (scanner.atEnd() || scanner.sees('||'))
        return terms;
    do {
        const operator = scanner.takeOperator(OPERATORS$1);
        scanner.skipSpaces();
        const partial = readPartial(scanner, SYNTAX$1);
        scanner.skipSpaces();
        if (scanner.sees('-')) {
            if (operator !== '' || terms.length > 0)
                throw crowdedHyphen(scanner);
            return [{ operator: 'from', partial }, readRightEnd(scanner)];
        }
        terms.push({ operator: operator || '=', partial });
    } while (continuesAfterSpace(scanner));
    return terms;
}
function readRightEnd(scanner) {
    const hyphen = scanner.position;
    scanner.take('-');
    if (!scanner.skipSpaces() && !scanner.atEnd()) {
        const cause = 'a hyphen range needs a space on each side of its "-"';
        throw new RangeFault('misplaced-hyphen', hyphen, cause, scanner.replaced(hyphen, hyphen + 1, '- '));
    }
    const partial = readPartial(scanner, SYNTAX$1);
    scanner.skipSpaces();
    if (scanner.sees('-') || continuesAfterSpace(scanner))
        throw crowdedHyphen(scanner);
    return { operator: '<=', partial };
}
function crowdedHyphen({ position }) {
    return new RangeFault('misplaced-hyphen', position, 'a hyphen range takes no operator and no further comparison');
}
function expandTerm$1({ operator, partial }, includePrerelease) {
    if (partial.numbers.length === 0)
        return operator === '<' || operator === '>' ? [comparator('<', startOf(partial, LOWEST_LABEL))] : [];
    const impliedLabel = includePrerelease ? LOWEST_LABEL : '';
    const start = isComplete(partial) ? startOf(partial) : startOf(partial, impliedLabel);
    switch (operator) {
        case '^':
            return between(start, caretEndOf(partial));
        case '~':
        case '~>':
            return between(start, tildeEndOf(partial));
        case 'from':
            return [comparator('>=', startOf(partial, start.label || impliedLabel))];
        default:
            return isComplete(partial) ? [comparator(operator, start)] : compareWithSpan(operator, partial, impliedLabel);
    }
}
function isAnyVersion({ relation, bound }) {
    return relation === '>=' && bound.label === '' && bound.core.original === '0.0.0';
}
const npm = {
    parse: parse$1,
    expand(terms, includePrerelease) {
        const comparators = terms.flatMap((term) => expandTerm$1(term, includePrerelease));
        if (includePrerelease)
            return byPrecedence(comparators);
        return withPrereleaseOptIn(comparators.filter((each) => !isAnyVersion(each)));
    },
};

const OPERATORS = ['=', '<', '<=', '>', '>=', '~', '^'];
const SYNTAX = { allowsV: true, wildcards: ['*'], allowsEarly: () => true };
function parse(text) {
    const scanner = new Scanner(text, /[ \t\n\r]/);
    const alternatives = [];
    do
        alternatives.push(readSpacedTerms(scanner, readTerm));
    while (scanner.take('||') || scanner.take('|'));
    return alternatives;
}
function readTerm(scanner) {
    const operator = scanner.takeOperator(OPERATORS);
    scanner.refuseSpaceAfter(operator);
    const start = scanner.position;
    const partial = readPartial(scanner, SYNTAX);
    if (operator === '')
        return { operator: isComplete(partial) ? '=' : '*', partial };
    if (partial.wildcards > 0)
        throw new RangeFault('misplaced-wildcard', start, 'a wildcard takes no operator');
    return { operator, partial };
}
function expandTerm({ operator, partial }) {
    switch (operator) {
        case '*':
            return partial.numbers.length === 0 ? [] : compareWithSpan('=', partial, LOWEST_LABEL);
        case '^':
            return between(startOf(partial), caretEndOf(partial));
        case '~':
            return between(startOf(partial), isComplete(partial) ? tildeEndOf(partial) : caretEndOf(partial));
        default:
            return [comparator(operator, startOf(partial))];
    }
}
const pharIo = {
    parse,
    expand: (terms) => byPrecedence(terms.flatMap(expandTerm)),
};

const GRAMMARS = { npm, cargo, 'go-version': goVersion, blang, 'phar-io': pharIo };
const LONGEST_RANGE = 4096;
const MOST_MENDS = 12;
const CACHED_RANGES = 64;
const caches = {};
function scan(text, dialect) {
    if (text.length > LONGEST_RANGE)
        return new RangeFault('too-long', LONGEST_RANGE, `it has ${text.length} characters, and the limit is 4,096`);
    try {
        return GRAMMARS[dialect].parse(text);
    }
    catch (error) {
        if (error instanceof RangeFault)
            return error;
        throw error;
    }
}
function rightSpelling(fault, dialect) {
    let { mended } = fault;
    for (let mends = 0; mended !== undefined && mends < MOST_MENDS; mends++) {
        const scanned = scan(mended, dialect);
        if (!(scanned instanceof RangeFault))
            return mended.trim();
        mended = scanned.mended;
    }
    return undefined;
}
function isOneEquality(alternatives) {
    const [term, ...others] = alternatives.flat();
    return alternatives.length === 1 && others.length === 0 && term?.operator === '=' && isComplete(term.partial);
}
function readRange(text, dialect) {
    if (typeof text !== 'string')
        throw new TypeError(`A range is a string, not ${typeof text}.`);
    const scanned = scan(text, dialect);
    if (scanned instanceof RangeFault)
        throw new RangeSyntaxError(text, dialect, scanned, rightSpelling(scanned, dialect));
    return new Range(dialect, text.trim(), isOneEquality(scanned), (includePrerelease) => scanned.map((terms) => GRAMMARS[dialect].expand(terms, includePrerelease)));
}
function parseRange(text, options) {
    main.checkOptions(options);
    const dialect = options?.dialect === undefined ? 'npm' : main.choose('dialect', options.dialect, main.DIALECTS);
    const cache = (caches[dialect] ??= new Map());
    const cached = cache.get(text);
    if (cached)
        return cached;
    const range = readRange(text, dialect);
    if (cache.size === CACHED_RANGES)
        cache.clear();
    cache.set(text, range);
    return range;
}
function dialectsThatRead(text) {
    return main.DIALECTS.filter((dialect) => !(scan(text, dialect) instanceof RangeFault));
}

function dialectHint(text, setting) {
    const others = dialectsThatRead(text);
    return others.length === 0
        ? undefined
        : `It is a valid range for ${main.listOf(others, 'and')}: if that is meant, set ${setting}.`;
}
function readConstraint(text, dialect) {
    if (text.includes('||') && text.split('||').some((alternative) => alternative.trim() === '')) {
        throw new main.InputError(`"constraint" is ${main.quote(text)}, which has nothing on one side of a "||".`, 'Fill that side in, or remove the "||".');
    }
    try {
        return parseRange(text, { dialect });
    }
    catch (error) {
        if (!(error instanceof RangeSyntaxError))
            throw error;
        throw new main.InputError(`"constraint" cannot be read. ${error.message}`, dialectHint(text, '"constraint-dialect"') ?? 'Correct the range.');
    }
}

exports.dialectHint = dialectHint;
exports.readConstraint = readConstraint;
