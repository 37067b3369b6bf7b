import type { Entry, ObjectStore } from '../files/trees.js';
import type { GitHubClient } from './client.js';
export declare class GitHubObjects implements ObjectStore {
    #private;
    constructor(client: GitHubClient);
    listTree(id: string, isRecursive: boolean): Promise<Entry[] | undefined>;
    readBlob(id: string, path: string): Promise<Uint8Array>;
    listDirectly(commit: string, directory: string): Promise<string[] | undefined>;
    /** GitHub follows a link that ends at a file of the repository, but no linked folder. */
    readDirectly(commit: string, path: string): Promise<Uint8Array | undefined>;
}
