export declare const FOLDER = 16384;
export declare const LINK = 40960;
export declare const SUBMODULE = 57344;
export interface Entry {
    /** From the tree that was listed. */
    readonly path: string;
    readonly mode: number;
    readonly id: string;
}
/** Entries by name. */
export type Folder = ReadonlyMap<string, Entry>;
/** A clone or the API, as a store of trees and files. */
export interface ObjectStore {
    /** `id` is a tree's or a commit's. `undefined` means that the listing was cut short. */
    listTree(id: string, isRecursive: boolean): Promise<Entry[] | undefined>;
    /** `path` is for messages. */
    readBlob(id: string, path: string): Promise<Uint8Array>;
    /** The file, where one question gets it with no trees. `undefined` proves nothing. */
    readDirectly(commit: string, path: string): Promise<Uint8Array | undefined>;
    /** The names in a folder, likewise. */
    listDirectly?(commit: string, directory: string): Promise<string[] | undefined>;
    /** Those of the blobs that can be had at once, up to `mostBytes` in all. */
    readBlobs?(ids: readonly string[], mostBytes: number): Promise<Map<string, Uint8Array>>;
}
export declare function joinPath(directory: string, name: string): string;
export declare function parentOf(path: string): string;
export declare function baseName(path: string): string;
export declare class Trees {
    #private;
    constructor(store: ObjectStore);
    /** The folder, if it costs nothing. */
    known(id: string): Folder | undefined;
    /** `path` is for messages. */
    folder(id: string, path: string): Promise<Folder>;
    /** What differs between two trees, other than folders, with paths from their top. `undefined` is an empty tree. */
    difference(before: string | undefined, after: string): Promise<Entry[]>;
}
