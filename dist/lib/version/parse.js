import { checkOptions, choose } from '../text/choices.js';
import { fault, LONGEST_VERSION, VersionError } from './error.js';
import { scanLoose } from './loose.js';
import { scanPep440 } from './pep440.js';
import { scanSemver } from './semver.js';
import { SCHEMES, Version } from './version.js';
/** @internal Reads text of any length. Only versions of our own making may skip the limit that `scanVersion` sets. */
export function scanUnbounded(text, scheme) {
    if (scheme === 'semver')
        return scanSemver(text);
    return scheme === 'loose' ? scanLoose(text) : scanPep440(text);
}
/** @internal */
export function scanVersion(text, scheme) {
    if (text.length === 0)
        return fault('empty', 0, 'major number');
    if (text.length > LONGEST_VERSION)
        return fault('too-long', LONGEST_VERSION, 'major number');
    return scanUnbounded(text, scheme);
}
/** @internal The scheme of a call: the one it names, else that of its parsed version, else `semver`. */
export function schemeFor(options, version) {
    checkOptions(options);
    if (options?.scheme !== undefined)
        return choose('scheme', options.scheme, SCHEMES);
    return version instanceof Version ? version.scheme : 'semver';
}
/** @internal A version parsed under another scheme is read again from its text. */
export function toVersion(version, scheme) {
    if (typeof version !== 'string') {
        if (!(version instanceof Version))
            throw new TypeError(`A version is a string or a Version, not ${typeof version}.`);
        return version.scheme === scheme ? version : toVersion(version.original, scheme);
    }
    const scanned = scanVersion(version, scheme);
    if (scanned instanceof Version)
        return scanned;
    throw new VersionError(version, scheme, scanned);
}
/** @internal */
export function toVersionOrNothing(version, scheme) {
    if (typeof version !== 'string') {
        if (!(version instanceof Version))
            return undefined;
        return version.scheme === scheme ? version : toVersionOrNothing(version.original, scheme);
    }
    const scanned = scanVersion(version, scheme);
    return scanned instanceof Version ? scanned : undefined;
}
/** Reads a whole version, with or without a leading `v`. Nothing is trimmed or coerced: else it throws a VersionError. */
export function parseVersion(text, options) {
    return Object.freeze(toVersion(text, schemeFor(options, text)));
}
/** As `parseVersion`, but what is no version gives `undefined`. */
export function tryParseVersion(text, options) {
    return Object.freeze(toVersionOrNothing(text, schemeFor(options, text)));
}
