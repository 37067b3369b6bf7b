import { type Step } from '../rules/finding.js';
import { type Series } from '../rules/series.js';
import type { Base } from '../rules/verdict.js';
import { Version } from '../version/version.js';
import type { BaseCommit, Context } from './context.js';
import { type VersionFiles } from './version-files.js';
interface Change {
    readonly version: Version;
    readonly files: VersionFiles;
    readonly series: Series;
}
type Found = Step<{
    base: Base | undefined;
}>;
/** There is none where no file held a version on the base. */
export declare function readBase(change: Change, base: Promise<BaseCommit>, context: Context): Promise<Found>;
export {};
