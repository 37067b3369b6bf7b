import type { Step } from '../rules/finding.js';
import type { Candidate } from './agreement.js';
import type { Context } from './context.js';
import type { Proposal } from './proposal.js';
export interface PackageName {
    readonly name: string;
    /** From the repository's root, for which it is empty. */
    readonly directory: string;
}
/** A file such as lib/kit/version.rb belongs to the package in the working directory. */
export declare function folderOf({ files }: Proposal, { namedFiles, repository }: Context): string;
/** As its manifest names it; else as its tags, its folder or its repository do. */
export declare function namePackage({ proposal, series }: Candidate, found: PackageName | undefined, context: Context): Promise<Step<{
    package: PackageName;
}>>;
