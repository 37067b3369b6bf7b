import type { Integer } from './integer.js';
export declare const SCHEMES: readonly ["semver", "loose", "pep440", "natural"];
export type Scheme = (typeof SCHEMES)[number];
/** A parsed version. It is read-only; `parseVersion` makes one. */
export declare class Version {
    readonly scheme: Scheme;
    /** The text that was parsed, with its `v` if it had one. */
    readonly original: string;
    readonly major: Integer;
    readonly minor: Integer;
    readonly patch: Integer;
    /** The prerelease label as written (`rc.1`), or the empty string for a stable version. */
    readonly prerelease: string;
    /** What follows the `+`, or the empty string. */
    readonly build: string;
    get isPrerelease(): boolean;
    /** The numbers alone: 1.2.3 for 1.2.3-rc.1+b7. */
    core(): Version;
    /** The version as written, without a leading `v`. */
    toString(): string;
    toJSON(): string;
    /** `a < b` would compare the texts, and put 1.10.0 below 1.9.0, so it throws. */
    [Symbol.toPrimitive](hint: string): string;
}
