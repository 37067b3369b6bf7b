// SemVer 2.0.0 (https://semver.org/spec/v2.0.0.html), with an optional `v` or `V` and numbers of any size:
//
//   version = [v] number "." number "." number ["-" identifiers] ["+" identifiers]
//
// This is the hot path. A scan allocates the Version and its two labels; comparing allocates nothing.
import * as characters from './characters.js';
import { fault } from './error.js';
import { SAFE_DIGITS, toInteger } from './integer.js';
import { Version } from './version.js';
// The engine looks an import up at each use, but folds and inlines a local constant.
const { codeAt, DOT, HYPHEN, isDigit, isLetter, PLUS, startOfNumbers, ZERO } = characters;
function numberName(index) {
    return index === 0 ? 'major number' : index === 1 ? 'minor number' : 'patch number';
}
export function scanSemver(text) {
    let major = 0;
    let minor = 0;
    let patch = 0;
    let at = startOfNumbers(text);
    let code = -1;
    for (let index = 0; index < 3; index++) {
        if (index > 0) {
            if (code !== DOT)
                return missingDot(code, at, index);
            at++;
        }
        const start = at;
        let small = 0;
        for (code = codeAt(text, at); isDigit(code); code = codeAt(text, ++at))
            small = small * 10 + (code - ZERO);
        if (at === start)
            return fault(code < 0 || code === DOT ? 'missing-number' : 'unexpected-character', at, numberName(index));
        if (at - start > 1 && text.charCodeAt(start) === ZERO)
            return fault('leading-zero', start, numberName(index));
        const value = at - start > SAFE_DIGITS ? toInteger(text.slice(start, at)) : small;
        if (index === 0)
            major = value;
        else if (index === 1)
            minor = value;
        else
            patch = value;
    }
    let prerelease = '';
    let build = '';
    if (code === HYPHEN) {
        const end = endOfIdentifiers(text, at + 1, 'prerelease label');
        if (typeof end !== 'number')
            return end;
        prerelease = text.slice(at + 1, end);
        at = end;
        code = codeAt(text, at);
    }
    if (code === PLUS) {
        const end = endOfIdentifiers(text, at + 1, 'build metadata');
        if (typeof end !== 'number')
            return end;
        build = text.slice(at + 1);
    }
    else if (code >= 0) {
        return fault('unexpected-character', at, 'patch number');
    }
    return new Version('semver', text, major, minor, patch, prerelease, build);
}
function missingDot(code, at, index) {
    const numbersEnd = code < 0 || code === HYPHEN || code === PLUS;
    return numbersEnd
        ? fault('missing-number', at, numberName(index))
        : fault('unexpected-character', at, numberName(index - 1));
}
/** Clauses 9 and 10: dot-separated, non-empty runs of [0-9A-Za-z-]. Only a prerelease's numbers may not be padded. */
function endOfIdentifiers(text, from, part) {
    const isPrerelease = part === 'prerelease label';
    let start = from;
    let isNumber = true;
    for (let at = from;; at++) {
        const code = codeAt(text, at);
        if (isDigit(code))
            continue;
        if (isLetter(code) || code === HYPHEN) {
            isNumber = false;
            continue;
        }
        if (code >= 0 && code !== DOT && !(code === PLUS && isPrerelease))
            return fault('unexpected-character', at, part);
        if (at === start)
            return fault('empty-identifier', at, part);
        if (isPrerelease && isNumber && at - start > 1 && text.charCodeAt(start) === ZERO)
            return fault('leading-zero', start, part);
        if (code !== DOT)
            return at;
        start = at + 1;
        isNumber = true;
    }
}
/** The length of the identifier that starts at `start` if it is a number, else 0. */
function numberLength(label, start) {
    let at = start;
    while (isDigit(codeAt(label, at)))
        at++;
    return at === label.length || label.charCodeAt(at) === DOT ? at - start : 0;
}
/** Clause 11.3 and 11.4, on two prerelease labels. The empty label is a release, and ranks highest. */
export function compareSemverLabels(a, b) {
    if (a === b)
        return 0;
    if (a === '')
        return 1;
    if (b === '')
        return -1;
    // Only the identifier in which the labels first differ matters, and it starts at the same place in both.
    let start = 0;
    let at = 0;
    for (; codeAt(a, at) === codeAt(b, at); at++)
        if (a.charCodeAt(at) === DOT)
            start = at + 1;
    const digitsA = numberLength(a, start);
    const digitsB = numberLength(b, start);
    if (digitsA !== digitsB) {
        // A number is below a word, and with no leading zeros the shorter number is the smaller.
        if (digitsA === 0 || digitsB === 0)
            return digitsA === 0 ? 1 : -1;
        return digitsA < digitsB ? -1 : 1;
    }
    // The end of the label ranks below the end of an identifier, and that below any character.
    const codeA = codeAt(a, at);
    const codeB = codeAt(b, at);
    return (codeA === DOT ? 0 : codeA) < (codeB === DOT ? 0 : codeB) ? -1 : 1;
}
