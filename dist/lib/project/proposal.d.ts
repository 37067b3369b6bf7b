import { type Draft } from '../repository/repository.js';
import { type Step } from '../rules/finding.js';
import type { Origin } from '../rules/series.js';
import type { Context } from './context.js';
import type { PackageName } from './naming.js';
import type { Member } from './packages/package.js';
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
    /** The commit on which a draft's tag will be made. */
    readonly target?: (() => Promise<string>) | undefined;
    /** The package, where it was found among several. */
    readonly member?: Member;
}
/** A package whose manifest is broken has no proposal, only the finding that says so. */
export type Proposed = Step<{
    proposal?: Proposal;
    package?: PackageName;
}>;
/** `packages` is set where they were looked for: it tells whether the repository has one or several. */
export type Proposals = Step<{
    proposed: readonly Proposed[];
    packages?: 'one' | 'several';
}>;
export declare function findProposals(context: Context): Promise<Proposals>;
