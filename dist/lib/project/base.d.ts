import { type Step } from '../rules/finding.js';
import type { Base } from '../rules/verdict.js';
import type { Candidate } from './agreement.js';
import type { BaseCommit, Context } from './context.js';
import { type VersionFiles } from './version-files.js';
interface Change extends Candidate {
    readonly files: VersionFiles;
}
/** For learning the series. A base that cannot be read is reported when it is compared with. */
export declare function textOnBase({ versions: [{ request }] }: VersionFiles, context: Context): Promise<string | undefined>;
type Found = Step<{
    base: Base | undefined;
}>;
/** There is none where no file held a version on the base. */
export declare function readBase(change: Change, base: Promise<BaseCommit>, context: Context): Promise<Found>;
export {};
