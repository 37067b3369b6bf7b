import { type VersionLike } from '../version/parse.js';
import type { Scheme } from '../version/version.js';
import type { Dialect } from './dialect.js';
export interface MatchOptions {
    /** Drops the rule of npm, Cargo and go-version that a prerelease needs a bound of its own x.y.z. */
    readonly includePrerelease?: boolean | undefined;
    /** How the version is read. By default that is the scheme of a parsed version, else `semver`. */
    readonly scheme?: Scheme | undefined;
}
/** A parsed range. It is frozen; `parseRange` makes one. */
export declare class Range {
    #private;
    readonly dialect: Dialect;
    /** Whether the range is one equality with a complete version: `=1.0.0`, but not `=1.0` or `>=1.0.0`. */
    readonly isExact: boolean;
    /** Whether the range admits the version. Text that is no version throws a VersionError. */
    test(version: VersionLike, options?: MatchOptions): boolean;
    /** The range as written, without the spaces around it. It reads back the same in its own `dialect`. */
    toString(): string;
    toJSON(): string;
}
