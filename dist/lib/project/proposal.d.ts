import { type Draft } from '../repository/repository.js';
import { type Step } from '../rules/finding.js';
import type { Origin } from '../rules/series.js';
import type { Context } from './context.js';
import type { VersionFiles } from './version-files.js';
export interface Proposal {
    readonly origin: Origin;
    /** As written, with any prefix. */
    readonly text: string;
    /** The `tag` input, else the event's tag, else empty. */
    readonly tag: string;
    /** Whether that is the event's tag, and the event its deletion. */
    readonly isTagDeleted: boolean;
    /** Only for a version from a file. The others have no need to read files until they turn out to be versions. */
    readonly files?: VersionFiles;
    readonly draft?: Draft;
}
export declare function findProposal(context: Context): Promise<Step<{
    proposal: Proposal;
}>>;
