import { Trees, type ObjectStore } from './trees.js';
export declare class CommittedFiles {
    #private;
    readonly trees: Trees;
    constructor(store: ObjectStore);
    read(commit: string, path: string): Promise<Uint8Array | undefined>;
    list(commit: string, directory: string): Promise<string[]>;
    realPath(commit: string, path: string): Promise<string | undefined>;
    listAll(commit: string): Promise<string[]>;
}
