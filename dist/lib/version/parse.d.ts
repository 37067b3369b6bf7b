import { Version, type Scheme } from './version.js';
/** A version as text, or already parsed. */
export type VersionLike = string | Version;
export interface SchemeOptions {
    /** How text is read. By default that is the scheme of a parsed version in the same call, else `semver`. */
    readonly scheme?: Scheme | undefined;
}
/** Reads a whole version, with or without a leading `v`. Nothing is trimmed or coerced: else it throws a VersionError. */
export declare function parseVersion(text: VersionLike, options?: SchemeOptions): Version;
/** As `parseVersion`, but what is no version gives `undefined`. */
export declare function tryParseVersion(text: VersionLike | null | undefined, options?: SchemeOptions): Version | undefined;
