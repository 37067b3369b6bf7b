import { startOfNumbers } from './characters.js';
export const SCHEMES = ['semver', 'loose', 'pep440'];
// Freezing costs a third of a parse, so a version is frozen only where it is handed to a caller.
/** A parsed version. It is read-only; `parseVersion` makes one. */
export class Version {
    /** @internal */
    constructor(scheme, original, major, minor, patch, prerelease, build, rank) {
        this.scheme = scheme;
        this.original = original;
        this.major = major;
        this.minor = minor;
        this.patch = patch;
        this.prerelease = prerelease;
        this.build = build;
        this.rank = rank;
    }
    get isPrerelease() {
        return this.prerelease !== '';
    }
    /** The numbers alone: 1.2.3 for 1.2.3-rc.1+b7. */
    core() {
        const numbers = /^(?:\d+!)?\d+(?:[._]\d+)*/.exec(this.toString())?.[0].replaceAll('_', '.') ?? '';
        const rank = this.rank && { ...this.rank, label: STABLE_LABEL, build: [] };
        return Object.freeze(new Version(this.scheme, numbers, this.major, this.minor, this.patch, '', '', rank));
    }
    /** The version as written, without a leading `v`. */
    toString() {
        return this.original.slice(startOfNumbers(this.original));
    }
    toJSON() {
        return this.toString();
    }
    /** `a < b` would compare the texts, and put 1.10.0 below 1.9.0, so it throws. */
    [Symbol.toPrimitive](hint) {
        if (hint === 'number')
            throw new TypeError('Compare versions with compareVersions, not with < or >.');
        return this.toString();
    }
}
/** @internal The label key of a version that has no label. `~` ranks above every number and every word. */
export const STABLE_LABEL = ['~'];
/** @internal A `loose` or `pep440` version. Missing numbers are 0. */
export function rankedVersion(scheme, text, prerelease, build, rank) {
    const [major = 0, minor = 0, patch = 0] = rank.numbers;
    return new Version(scheme, text, major, minor, patch, prerelease, build, rank);
}
const blank = () => new Version('semver', '0.0.0', 0, 0, 0, '', '');
/**
 * @internal Comparing keeps no Version. Were none left alive, each full garbage collection would take the engine's
 * record of their layout with it, and with that the optimised scanner, which then runs at a third of its speed.
 */
export const KEPT_ALIVE = [blank(), Object.freeze(blank())];
