import type { GitSource } from './source.js';
export interface CloneBranch {
    readonly name: string;
    readonly tip: string;
    readonly isOrigins: boolean;
}
export interface CloneBranches {
    /** The clone's own come before origin's, so a name can come twice. */
    readonly branches: readonly CloneBranch[];
    /** The branch that origin/HEAD names. */
    readonly originHead: string | undefined;
}
/** All of them, or those that have the commit `containing`. */
export declare function listCloneBranches(git: GitSource, containing?: string): Promise<CloneBranches>;
/** actions/checkout sets no origin/HEAD. Then the name tells, unless both of the usual ones are there. */
export declare function findDefaultBranch(git: GitSource): Promise<string | undefined>;
/** The tip of each branch that origin has now. */
export declare function listOriginBranches(git: GitSource): Promise<Map<string, string>>;
