import type { Base } from '../rules/order-findings.js';
import type { Series } from '../rules/series.js';
import { Version } from '../version/version.js';
import type { Context } from './context.js';
import { type VersionFiles } from './files.js';
interface Change {
    readonly version: Version;
    readonly files: VersionFiles;
    readonly series: Series;
}
/** `undefined` when there is no base, or no file held a version there. */
export declare function readBase(change: Change, context: Context): Promise<Base | undefined>;
export {};
