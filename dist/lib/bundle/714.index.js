"use strict";
exports.id = 714;
exports.ids = [714];
exports.modules = {

/***/ 4075:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ RangeSyntaxError),
/* harmony export */   u: () => (/* binding */ RangeFault)
/* harmony export */ });
/* harmony import */ var _text_quote_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(983);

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
        const cure = spelling === undefined ? '' : ` Write ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(spelling)}.`;
        super(`${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(text)} is not a valid ${dialect} range: ${fault.message}.${cure}`);
        this.name = 'RangeSyntaxError';
        this.kind = fault.kind;
        this.position = fault.position;
    }
}


/***/ }),

/***/ 3714:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Uy: () => (/* binding */ anyRange),
  Ty: () => (/* binding */ dialectsThatRead),
  VI: () => (/* binding */ exactRange),
  RC: () => (/* binding */ parseRange),
  ib: () => (/* binding */ satisfies)
});

// EXTERNAL MODULE: ./.build/src/text/choices.js
var choices = __webpack_require__(3875);
// EXTERNAL MODULE: ./.build/src/version/parse.js + 2 modules
var parse = __webpack_require__(104);
// EXTERNAL MODULE: ./.build/src/text/quote.js
var quote = __webpack_require__(983);
// EXTERNAL MODULE: ./.build/src/version/compare.js
var compare = __webpack_require__(9211);
// EXTERNAL MODULE: ./.build/src/version/integer.js
var integer = __webpack_require__(2550);
// EXTERNAL MODULE: ./.build/src/version/semver.js
var semver = __webpack_require__(5310);
// EXTERNAL MODULE: ./.build/src/version/version.js
var version = __webpack_require__(8684);
;// CONCATENATED MODULE: ./.build/src/range/bound.js





const LOWEST_LABEL = '0';
class Bound {
    constructor(core, label) {
        this.core = core;
        this.label = label;
        this.readings = {};
    }
    locate(version) {
        const order = (0,compare/* compareCores */.Ou)(version, this.core);
        if (order !== 0)
            return order;
        if (version.scheme === 'semver')
            return (0,semver/* compareSemverLabels */.Z)(version.prerelease, this.label);
        const byLabel = (0,compare/* compareLabels */.HK)(version, (this.readings[version.scheme] ??= readLabel(this.label, version.scheme)));
        if (this.label !== LOWEST_LABEL)
            return byLabel;
        return byLabel === 0 && version.scheme !== 'pep440' ? 0 : 1;
    }
}
function readLabel(label, scheme) {
    const scanned = (0,parse/* scanUnbounded */.sb)(label === '' ? '0.0' : `0.0-${label}`, scheme);
    if (scanned instanceof version/* Version */.Rx)
        return scanned;
    return readLabel(scheme === 'pep440' ? label : 'dev', 'loose');
}
function boundOf([major = 0, minor = 0, patch = 0], label) {
    return new Bound(new version/* Version */.Rx('semver', [major, minor, patch].join('.'), major, minor, patch, '', ''), label);
}
function startOf(partial, label = partial.label) {
    return boundOf(partial.numbers, label);
}
function endOf({ numbers }, fixed = numbers.length, label = LOWEST_LABEL) {
    const raised = numbers.slice(0, fixed).map((number, index) => (index === fixed - 1 ? (0,integer/* successor */.hG)(number) : number));
    return boundOf(raised, label);
}
function caretEndOf(partial) {
    const firstNonZero = partial.numbers.findIndex((number) => number !== 0);
    return endOf(partial, firstNonZero < 0 ? partial.numbers.length : firstNonZero + 1);
}
function tildeEndOf(partial) {
    return endOf(partial, Math.min(partial.numbers.length, 2));
}

;// CONCATENATED MODULE: ./.build/src/range/alternative.js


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
        if ((0,compare/* compareCores */.Ou)(version, core) === 0)
            return true;
    return false;
}

// EXTERNAL MODULE: ./.build/src/range/error.js
var range_error = __webpack_require__(4075);
// EXTERNAL MODULE: ./.build/src/version/error.js
var error = __webpack_require__(9922);
;// CONCATENATED MODULE: ./.build/src/range/scanner.js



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
        const cause = `${(0,quote/* quote */.hD)(written)} is not one of its operators (${(0,choices/* listOf */.c3)(operators, 'and')})`;
        throw new range_error/* RangeFault */.u('unknown-operator', start, cause, meant && this.replaced(start, this.position, meant));
    }
    refuseSpaceAfter(operator) {
        const start = this.position;
        if (!this.skipSpaces() || this.atEnd())
            return;
        const cause = `no space may follow ${(0,quote/* quote */.hD)(operator)}`;
        throw new range_error/* RangeFault */.u('unexpected-character', start, cause, this.replaced(start, this.position, ''));
    }
    replaced(start, end, replacement) {
        return this.text.slice(0, start) + replacement + this.text.slice(end);
    }
    faultHere(kind, predicate, mended) {
        const character = String.fromCodePoint(this.text.codePointAt(this.position) ?? 0);
        const subject = `${(0,quote/* quote */.hD)(character)} (character ${this.position + 1})`;
        return /\p{Cc}/u.test(character)
            ? new range_error/* RangeFault */.u('control-character', this.position, `${subject} is a control character`)
            : new range_error/* RangeFault */.u(kind, this.position, `${subject} ${predicate}`, mended);
    }
}

;// CONCATENATED MODULE: ./.build/src/range/partial.js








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
            throw new range_error/* RangeFault */.u('misplaced-wildcard', scanner.position, `the ${part} follows a wildcard`);
        else
            numbers.push(readNumber(scanner, part));
    }
    expectEndOfNumbers(scanner, numbers.length);
    const sign = scanner.peek();
    if (sign !== '-' && sign !== '+')
        return { numbers, wildcards, label: '' };
    if (numbers.length < PARTS.length && !syntax.allowsEarly(sign, numbers.length + wildcards)) {
        const suffix = sign === '-' ? 'a prerelease label' : 'build metadata';
        throw new range_error/* RangeFault */.u('misplaced-label', scanner.position, `${suffix} needs all three numbers before it`);
    }
    return { numbers, wildcards, label: partial_readLabel(scanner) };
}
function expectVersion(scanner) {
    const { text, position } = scanner;
    if (OPERATOR_CHARACTER.test(scanner.peek()))
        throw scanner.faultHere('repeated-operator', 'starts a second operator where a version should be');
    if (!scanner.atEnd() && !scanner.sees(',') && !scanner.sees('|'))
        return;
    if (text.trim() === '')
        throw new range_error/* RangeFault */.u('empty', 0, 'it is empty');
    const before = text.slice(0, position).trim();
    const place = before === '' ? `before ${(0,quote/* quote */.hD)(scanner.peek())}` : `after ${(0,quote/* quote */.hD)(before)}`;
    throw new range_error/* RangeFault */.u('missing-version', position, `a version is missing ${place}`);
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
    throw scanner.faultHere('misplaced-wildcard', `is not its wildcard, ${(0,choices/* listOf */.c3)(wildcards.map(quote/* quote */.hD))}`, mended);
}
function readNumber(scanner, part) {
    const start = scanner.position;
    const digits = scanner.takeWhile(DIGIT);
    if (digits === '') {
        if (/^[ .,|]?$/.test(scanner.peek()))
            throw new range_error/* RangeFault */.u('missing-number', start, `the ${part} is missing`);
        throw scanner.faultHere('not-a-number', `stands where the ${part} should be`);
    }
    if (digits.length > 1 && digits.startsWith('0'))
        throw new range_error/* RangeFault */.u('leading-zero', start, `the ${part} has a leading zero`, withoutLeadingZeros(scanner, start));
    return (0,integer/* toInteger */.yJ)(digits);
}
function withoutLeadingZeros({ text }, start) {
    return text.slice(0, start) + text.slice(start).replace(/^0+(?=\d)/, '');
}
function expectEndOfNumbers(scanner, count) {
    const { text, position } = scanner;
    if (seesWildcard(scanner))
        throw scanner.faultHere('misplaced-wildcard', 'is a wildcard, which must replace a whole number');
    if (/^\.\d/.test(text.slice(position, position + 2)))
        throw new range_error/* RangeFault */.u('extra-number', position + 1, 'a version in a range has at most three numbers');
    if (/[A-Za-z]/.test(scanner.peek()) && DIGIT.test(text.charAt(position - 1))) {
        const isLabel = /^(?:alpha|beta|rc|dev|[ab]\d)/i.test(text.slice(position));
        const mended = scanner.replaced(position, position, `${'.0'.repeat(PARTS.length - count)}-`);
        throw scanner.faultHere('misplaced-label', 'starts a label with no "-" before it', isLabel ? mended : undefined);
    }
}
function partial_readLabel(scanner) {
    const numbers = '0.0.0';
    const offset = scanner.position - numbers.length;
    const scanned = (0,semver/* scanSemver */.Y)(numbers + scanner.takeWhile(SUFFIX_CHARACTER));
    if (scanned instanceof version/* Version */.Rx)
        return scanned.prerelease;
    const position = scanned.position + offset;
    const cause = (0,error/* describeFault */.Qx)(scanner.text, { ...scanned, position });
    if (scanned.kind === 'leading-zero')
        throw new range_error/* RangeFault */.u(scanned.kind, position, cause, withoutLeadingZeros(scanner, position));
    throw new range_error/* RangeFault */.u(scanned.kind === 'empty-identifier' ? scanned.kind : 'unexpected-character', position, cause);
}

;// CONCATENATED MODULE: ./.build/src/range/separators.js



const FOREIGN_AND = [',', ';', '&&', 'and '];
function refuseForeignSeparator(scanner, own) {
    const foreign = FOREIGN_AND.find((separator) => scanner.sees(separator));
    if (foreign !== undefined) {
        const cause = `comparisons are joined by ${own}, not by ${(0,quote/* quote */.hD)(foreign.trim())}`;
        throw new range_error/* RangeFault */.u('wrong-separator', scanner.position, cause);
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
    throw new range_error/* RangeFault */.u('wrong-separator', position, cause, scanner.replaced(position, position, '|'));
}

;// CONCATENATED MODULE: ./.build/src/range/blang.js







const OPERATORS = ['=', '==', '!=', '!', '<', '<=', '>', '>='];
const SYNTAX = { allowsV: false, wildcards: ['x'], allowsEarly: () => false };
function blang_parse(text) {
    const scanner = new Scanner(text, / /);
    const alternatives = [];
    do
        alternatives.push(readSpacedTerms(scanner, readTerm));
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
    throw new range_error/* RangeFault */.u('missing-separator', start, '"||" needs a space on each side', mended);
}
function readRelation(scanner) {
    const operator = scanner.takeOperator(OPERATORS);
    if (operator === '!') {
        scanner.refuseSpaceAfter(operator);
        return '!=';
    }
    scanner.skipSpaces();
    return operator === '' || operator === '==' ? '=' : operator;
}
function readTerm(scanner) {
    const operator = readRelation(scanner);
    const start = scanner.position;
    const partial = readPartial(scanner, SYNTAX);
    if (isComplete(partial))
        return { operator, partial };
    if (partial.numbers.length === 0)
        throw new range_error/* RangeFault */.u('misplaced-wildcard', start, 'the major number cannot be a wildcard');
    if (partial.wildcards === 0) {
        const [whole, wild] = [startOf(partial).core.original, `${partial.numbers.join('.')}.x`];
        const cause = `a version needs three numbers (${(0,quote/* quote */.hD)(whole)}) or a wildcard (${(0,quote/* quote */.hD)(wild)})`;
        throw new range_error/* RangeFault */.u('missing-number', scanner.position, cause);
    }
    if (operator === '!=') {
        const [below, above] = [startOf(partial).core.original, endOf(partial).core.original];
        const cause = `a wildcard cannot be excluded: use the alternatives ${(0,quote/* quote */.hD)(`<${below}`)} and ${(0,quote/* quote */.hD)(`>=${above}`)}`;
        throw new range_error/* RangeFault */.u('misplaced-wildcard', start, cause);
    }
    return { operator, partial };
}
function expandTerm({ operator, partial }) {
    if (isComplete(partial) || operator === '!=')
        return [comparator(operator, startOf(partial))];
    return compareWithSpan(operator, partial, '', '');
}
const blang = {
    parse: blang_parse,
    expand: (terms) => byPrecedence(terms.flatMap(expandTerm)),
};

;// CONCATENATED MODULE: ./.build/src/range/cargo.js






const cargo_OPERATORS = ['=', '<', '<=', '>', '>=', '~', '^'];
const cargo_SYNTAX = { allowsV: false, wildcards: ['*', 'x', 'X'], allowsEarly: () => false };
const ANY_VERSION = /^ *[*xX] *$/;
function cargo_parse(text) {
    return [ANY_VERSION.test(text) ? [] : readCommaTerms(new Scanner(text, / /), cargo_readTerm)];
}
function cargo_readTerm(scanner) {
    const operator = scanner.takeOperator(cargo_OPERATORS);
    scanner.skipSpaces();
    const start = scanner.position;
    const partial = readPartial(scanner, cargo_SYNTAX);
    if (partial.numbers.length === 0)
        throw new range_error/* RangeFault */.u('misplaced-wildcard', start, 'a wildcard for the major number must be the whole range');
    return { operator: operator || (partial.wildcards > 0 ? '=' : '^'), partial };
}
function cargo_expandTerm({ operator, partial }) {
    if (operator === '^')
        return between(startOf(partial), caretEndOf(partial));
    if (operator === '~')
        return between(startOf(partial), tildeEndOf(partial));
    return isComplete(partial) ? [comparator(operator, startOf(partial))] : compareWithSpan(operator, partial, '');
}
const cargo = {
    parse: cargo_parse,
    expand(terms, includePrerelease) {
        const comparators = terms.flatMap(cargo_expandTerm);
        return includePrerelease ? byPrecedence(comparators) : withPrereleaseOptIn(comparators);
    },
};

// EXTERNAL MODULE: ./.build/src/range/dialect.js
var range_dialect = __webpack_require__(8819);
;// CONCATENATED MODULE: ./.build/src/range/range.js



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
        const parsed = (0,parse/* toVersion */.OO)(version, (0,parse/* schemeFor */.XJ)(options, version));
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
    return [[core.major, core.minor, excludesCore ? (0,integer/* successor */.hG)(core.patch) : core.patch].join('.')];
}

;// CONCATENATED MODULE: ./.build/src/range/exact.js




function semverNumbers(core) {
    const { epoch = 0, numbers = [] } = core.rank ?? {};
    const fits = epoch === 0 && numbers.slice(3).every((number) => number === 0);
    return fits ? [core.major, core.minor, core.patch].join('.') : core.original;
}
function semverLabel(version) {
    if (version.scheme === 'semver')
        return version.prerelease;
    const [suffix = ''] = version.toString().slice(version.core().original.length).split('+');
    const spelledOut = version.scheme === 'pep440' ? suffix.replace(/(?<![a-z])-(?=\d)/i, 'post') : suffix;
    const runs = spelledOut.match(/\d+|[a-z]+/gi) ?? [];
    return runs.map((run) => (/\d/.test(run) ? (0,integer/* toInteger */.yJ)(run) : run)).join('.');
}
function rangeOfVersion(version) {
    const bound = new Bound(version.core(), semverLabel(version));
    const text = `=${semverNumbers(bound.core)}${bound.label && `-${bound.label}`}`;
    return new Range('npm', text, true, () => [byPrecedence([comparator('=', bound)])]);
}

;// CONCATENATED MODULE: ./.build/src/range/go-version.js






const go_version_OPERATORS = ['=', '!=', '<', '<=', '>', '>=', '~>'];
const go_version_SYNTAX = { allowsV: true, wildcards: [], allowsEarly: () => true };
function go_version_parse(text) {
    return [readCommaTerms(new Scanner(text, /[ \t\n\f\r]/), go_version_readTerm)];
}
function go_version_readTerm(scanner) {
    const operator = scanner.takeOperator(go_version_OPERATORS) || '=';
    scanner.skipSpaces();
    return { operator, partial: readPartial(scanner, go_version_SYNTAX) };
}
function go_version_expandTerm({ operator, partial }) {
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
    return bounds.every((bound) => bound.label !== '' && (0,compare/* compareCores */.Ou)(bound.core, core) === 0) ? [core] : [];
}
const goVersion = {
    parse: go_version_parse,
    expand: (terms, includePrerelease) => ({
        comparators: terms.flatMap(go_version_expandTerm),
        prereleasesOf: includePrerelease ? undefined : agreedPrereleases(terms),
        admitsStable: !terms.some(({ operator, partial }) => operator === '~>' && partial.label !== ''),
    }),
};

;// CONCATENATED MODULE: ./.build/src/range/npm.js






const npm_OPERATORS = ['=', '<', '<=', '>', '>=', '~', '~>', '^'];
const npm_SYNTAX = {
    allowsV: true,
    wildcards: ['x', 'X', '*'],
    allowsEarly: (sign, parts) => sign === '+' || parts === 3,
};
function npm_parse(text) {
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
        const operator = scanner.takeOperator(npm_OPERATORS);
        scanner.skipSpaces();
        const partial = readPartial(scanner, npm_SYNTAX);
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
        throw new range_error/* RangeFault */.u('misplaced-hyphen', hyphen, cause, scanner.replaced(hyphen, hyphen + 1, '- '));
    }
    const partial = readPartial(scanner, npm_SYNTAX);
    scanner.skipSpaces();
    if (scanner.sees('-') || continuesAfterSpace(scanner))
        throw crowdedHyphen(scanner);
    return { operator: '<=', partial };
}
function crowdedHyphen({ position }) {
    return new range_error/* RangeFault */.u('misplaced-hyphen', position, 'a hyphen range takes no operator and no further comparison');
}
function npm_expandTerm({ operator, partial }, includePrerelease) {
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
    parse: npm_parse,
    expand(terms, includePrerelease) {
        const comparators = terms.flatMap((term) => npm_expandTerm(term, includePrerelease));
        if (includePrerelease)
            return byPrecedence(comparators);
        return withPrereleaseOptIn(comparators.filter((each) => !isAnyVersion(each)));
    },
};

;// CONCATENATED MODULE: ./.build/src/range/phar-io.js






const phar_io_OPERATORS = ['=', '<', '<=', '>', '>=', '~', '^'];
const phar_io_SYNTAX = { allowsV: true, wildcards: ['*'], allowsEarly: () => true };
function phar_io_parse(text) {
    const scanner = new Scanner(text, /[ \t\n\r]/);
    const alternatives = [];
    do
        alternatives.push(readSpacedTerms(scanner, phar_io_readTerm));
    while (scanner.take('||') || scanner.take('|'));
    return alternatives;
}
function phar_io_readTerm(scanner) {
    const operator = scanner.takeOperator(phar_io_OPERATORS);
    scanner.refuseSpaceAfter(operator);
    const start = scanner.position;
    const partial = readPartial(scanner, phar_io_SYNTAX);
    if (operator === '')
        return { operator: isComplete(partial) ? '=' : '*', partial };
    if (partial.wildcards > 0)
        throw new range_error/* RangeFault */.u('misplaced-wildcard', start, 'a wildcard takes no operator');
    return { operator, partial };
}
function phar_io_expandTerm({ operator, partial }) {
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
    parse: phar_io_parse,
    expand: (terms) => byPrecedence(terms.flatMap(phar_io_expandTerm)),
};

;// CONCATENATED MODULE: ./.build/src/range/parse.js












const GRAMMARS = { npm: npm, cargo: cargo, 'go-version': goVersion, blang: blang, 'phar-io': pharIo };
const LONGEST_RANGE = 4096;
const MOST_MENDS = 12;
const CACHED_RANGES = 64;
const caches = {};
function scan(text, dialect) {
    if (text.length > LONGEST_RANGE)
        return new range_error/* RangeFault */.u('too-long', LONGEST_RANGE, `it has ${text.length} characters, and the limit is 4,096`);
    try {
        return GRAMMARS[dialect].parse(text);
    }
    catch (error) {
        if (error instanceof range_error/* RangeFault */.u)
            return error;
        throw error;
    }
}
function rightSpelling(fault, dialect) {
    let { mended } = fault;
    for (let mends = 0; mended !== undefined && mends < MOST_MENDS; mends++) {
        const scanned = scan(mended, dialect);
        if (!(scanned instanceof range_error/* RangeFault */.u))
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
    if (scanned instanceof range_error/* RangeFault */.u)
        throw new range_error/* RangeSyntaxError */.H(text, dialect, scanned, rightSpelling(scanned, dialect));
    return new Range(dialect, text.trim(), isOneEquality(scanned), (includePrerelease) => scanned.map((terms) => GRAMMARS[dialect].expand(terms, includePrerelease)));
}
function parseRange(text, options) {
    (0,choices/* checkOptions */.Jr)(options);
    const dialect = options?.dialect === undefined ? 'npm' : (0,choices/* choose */.Sw)('dialect', options.dialect, range_dialect/* DIALECTS */.O);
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
function anyRange() {
    return parseRange('*', { dialect: 'phar-io' });
}
function exactRange(version, options) {
    return rangeOfVersion((0,parse/* parseVersion */.ot)(version, options));
}
function satisfies(version, range, options) {
    return (range instanceof Range ? range : parseRange(range, options)).test(version, options);
}
function dialectsThatRead(text) {
    return range_dialect/* DIALECTS */.O.filter((dialect) => !(scan(text, dialect) instanceof range_error/* RangeFault */.u));
}


/***/ })

};
;