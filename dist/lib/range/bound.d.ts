import { type Order } from '../version/compare.js';
import { Version } from '../version/version.js';
import type { PartialVersion } from './partial.js';
/** SemVer's lowest label. In a bound it means "below every prerelease of these numbers", under every scheme. */
export declare const LOWEST_LABEL = "0";
export declare class Bound {
    readonly core: Version;
    readonly label: string;
    /** The label as each scheme reads it, worked out when a version of that scheme first needs it. */
    private readonly readings;
    /** @param core The numbers, as a version with no label. */
    constructor(core: Version, label: string);
    /** -1 when `version` is below this point, 1 when it is above. Build metadata plays no part. */
    locate(version: Version): Order;
}
/** Where a partial version starts: 1.2.0 for `1.2`, 1.2.3-rc.1 for `1.2.3-rc.1`. */
export declare function startOf(partial: PartialVersion, label?: string): Bound;
/** Where the versions that share its first `fixed` numbers end: 2.0.0-0 for one number of `1.2.3`, 1.3.0-0 for two. */
export declare function endOf({ numbers }: PartialVersion, fixed?: number, label?: string): Bound;
/** The end of a caret range, which keeps the numbers up to the first that is not 0: `^0.4.2` ends at 0.5.0-0. */
export declare function caretEndOf(partial: PartialVersion): Bound;
/** The end of a tilde range, which keeps a written minor number: `~1.2.3` ends at 1.3.0-0, `~1` at 2.0.0-0. */
export declare function tildeEndOf(partial: PartialVersion): Bound;
