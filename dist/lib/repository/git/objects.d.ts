import type { Entry, ObjectStore } from '../files/trees.js';
import type { GitSource } from './source.js';
export declare class GitObjects implements ObjectStore {
    #private;
    constructor(git: GitSource);
    listTree(id: string, isRecursive: boolean): Promise<Entry[]>;
    readDirectly(commit: string, path: string): Promise<Uint8Array | undefined>;
    readBlob(id: string, path: string): Promise<Uint8Array>;
    readBlobs(ids: readonly string[], mostBytes: number): Promise<Map<string, Uint8Array>>;
    /** `undefined` when the two are unrelated. */
    changes(base: string, head: string): Promise<string[] | undefined>;
}
