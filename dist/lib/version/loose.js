// Versions as projects write them outside SemVer: CalVer, two or four numbers, RubyGems and Maven labels.
//
//   version = [v] digits ("." digits)+ [["-" | "."] label] ["+" label]
//   label   = letters and digits, parted by ".", "-" or "_"
//
// A label is ranked by its runs of letters and of digits, so case and separators make no difference.
// Build metadata is ranked the same way, and breaks ties.
import { codeAt, DOT, HYPHEN, isDigit, isLetter, PLUS, startOfNumbers } from './characters.js';
import { fault } from './error.js';
import { toInteger } from './integer.js';
import { rankedVersion, STABLE_LABEL } from './version.js';
const UNDERSCORE = 0x5f;
/** These rank below the end of a label, so rc1-SNAPSHOT comes before rc1. */
const UNFINISHED = new Map([
    ['dev', -3],
    ['snapshot', -2],
]);
export function scanLoose(text) {
    const numbers = [];
    let at = startOfNumbers(text);
    for (;;) {
        const start = at;
        while (isDigit(codeAt(text, at)))
            at++;
        if (at === start)
            return fault(at < text.length ? 'unexpected-character' : 'missing-number', at, 'major number');
        numbers.push(toInteger(text.slice(start, at)));
        if (codeAt(text, at) !== DOT || !isDigit(codeAt(text, at + 1)))
            break;
        at++;
    }
    if (numbers.length < 2)
        return fault('missing-number', at, 'minor number');
    let prerelease = '';
    const next = codeAt(text, at);
    if (next === HYPHEN || next === DOT || isLetter(next)) {
        const start = isLetter(next) ? at : at + 1;
        const end = endOfLabel(text, start, 'prerelease label');
        if (typeof end !== 'number')
            return end;
        prerelease = text.slice(start, end);
        at = end;
    }
    let build = '';
    if (codeAt(text, at) === PLUS) {
        const end = endOfLabel(text, at + 1, 'build metadata');
        if (typeof end !== 'number')
            return end;
        build = text.slice(at + 1);
    }
    else if (at < text.length) {
        return fault('unexpected-character', at, numbers.length === 2 ? 'minor number' : 'patch number');
    }
    const label = prerelease === '' ? STABLE_LABEL : runsOf(prerelease).map((run) => UNFINISHED.get(String(run)) ?? run);
    return rankedVersion('loose', text, prerelease, build, { epoch: 0, numbers, label, build: runsOf(build) });
}
function endOfLabel(text, start, part) {
    let hasRun = false;
    for (let at = start;; at++) {
        const code = codeAt(text, at);
        if (isDigit(code) || isLetter(code))
            hasRun = true;
        else if (code === HYPHEN || code === UNDERSCORE)
            continue;
        else if (code >= 0 && code !== DOT && !(code === PLUS && part === 'prerelease label'))
            return fault('unexpected-character', at, part);
        else if (!hasRun)
            return fault('empty-identifier', at, part);
        else if (code === DOT)
            hasRun = false;
        else
            return at;
    }
}
function runsOf(label) {
    const runs = label.toLowerCase().match(/\d+|[a-z]+/g) ?? [];
    return runs.map((run) => (isDigit(run.charCodeAt(0)) ? toInteger(run) : run));
}
