import { type SchemeOptions, type VersionLike } from '../version/parse.js';
import { type Dialect } from './dialect.js';
import { Range, type MatchOptions } from './range.js';
export interface RangeOptions {
    /** Whose syntax and rules the text follows. The default is `npm`. */
    readonly dialect?: Dialect | undefined;
}
/** Reads a range of up to 4,096 characters. Text that is no range of the dialect throws a RangeSyntaxError. */
export declare function parseRange(text: string, options?: RangeOptions): Range;
/**
 * The range of every version, prereleases included. It is `*` in the `phar-io` dialect, because the `*` of npm and
 * Cargo admits a prerelease only with `includePrerelease`.
 */
export declare function anyRange(): Range;
/**
 * The range of this version alone, whatever its build metadata: `=1.2.3` in the `npm` dialect. No dialect can write
 * a fourth number or an epoch, so the range of such a version matches as it should, but its text does not read back.
 */
export declare function exactRange(version: VersionLike, options?: SchemeOptions): Range;
/** Whether the range admits the version. A bad version or range throws; it is never taken for "no". */
export declare function satisfies(version: VersionLike, range: string | Range, options?: RangeOptions & MatchOptions): boolean;
