import type { GitSource } from './source.js';
/** What a sparse checkout leaves out. */
export interface Omissions {
    readonly hasFile: (path: string) => boolean;
    readonly namesIn: (directory: string) => Iterable<string>;
    /** Whether the path goes through a link or an omitted submodule, so that only the commit can tell what is there. */
    readonly mayHide: (path: string) => boolean;
}
export declare function readOmissions(git: GitSource): Promise<Omissions>;
/** The tracked files that were not deleted, and the others that are not ignored. */
export declare function listWorkingTree(git: GitSource): Promise<string[]>;
export declare function listUncommitted(git: GitSource): Promise<string[]>;
