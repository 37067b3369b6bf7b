import { checkOptions, choose } from '../text/choices.js';
import { parseVersion } from '../version/parse.js';
import { blang } from './blang.js';
import { cargo } from './cargo.js';
import { DIALECTS } from './dialect.js';
import { RangeFault, RangeSyntaxError } from './error.js';
import { rangeOfVersion } from './exact.js';
import { goVersion } from './go-version.js';
import { npm } from './npm.js';
import { isComplete } from './partial.js';
import { pharIo } from './phar-io.js';
import { Range } from './range.js';
const GRAMMARS = { npm, cargo, 'go-version': goVersion, blang, 'phar-io': pharIo };
const LONGEST_RANGE = 4096;
/** Each mistake that is put right costs one more reading of the text, so a suggestion gives up after this many. */
const MOST_MENDS = 12;
const CACHED_RANGES = 64;
/** The ranges parsed last. One map for each dialect spares each look-up from building a key. */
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
/** The text with every mistake put right, if each has a certain cure and the result is a range. */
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
/** Reads a range of up to 4,096 characters. Text that is no range of the dialect throws a RangeSyntaxError. */
export function parseRange(text, options) {
    checkOptions(options);
    const dialect = options?.dialect === undefined ? 'npm' : choose('dialect', options.dialect, DIALECTS);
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
/**
 * The range of every version, prereleases included. It is `*` in the `phar-io` dialect, because the `*` of npm and
 * Cargo admits a prerelease only with `includePrerelease`.
 */
export function anyRange() {
    return parseRange('*', { dialect: 'phar-io' });
}
/**
 * The range of this version alone, whatever its build metadata: `=1.2.3` in the `npm` dialect. No dialect can write
 * a fourth number or an epoch, so the range of such a version matches as it should, but its text does not read back.
 */
export function exactRange(version, options) {
    return rangeOfVersion(parseVersion(version, options));
}
/** Whether the range admits the version. A bad version or range throws; it is never taken for "no". */
export function satisfies(version, range, options) {
    return (range instanceof Range ? range : parseRange(range, options)).test(version, options);
}
/** @internal The dialects in which the text is a range. */
export function dialectsThatRead(text) {
    return DIALECTS.filter((dialect) => !(scan(text, dialect) instanceof RangeFault));
}
