import { Source, type Located } from './source.js';
/** Gives `undefined` when there is no such file. */
export type ReadFile = (path: string) => Promise<Uint8Array | undefined>;
/** The names in a folder, whose path is '' for the root; none when there is no such folder. */
export type ListFolder = (directory: string) => Promise<string[]>;
export declare class Files {
    private readonly read;
    private readonly opened;
    private readonly listFolder;
    private readonly listed;
    constructor(read: ReadFile, list?: ListFolder);
    private requireRoom;
    /** The sorted names in a folder, relative to `directory`; `undefined` when folders cannot be listed. */
    list(directory: string, folder: string): Promise<readonly string[] | undefined>;
    /** For a file that may be anything: bytes that are no text count as no file. */
    openIfText(path: string): Promise<Source | undefined>;
    /** The file at a path from the root, if there is one. */
    open(path: string, isWanted?: (bytes: Uint8Array) => boolean): Promise<Source | undefined>;
    /** The first of `paths`, relative to `directory`, that is inside the repository and exists. */
    openFirst(directory: string, paths: readonly string[]): Promise<Source | undefined>;
    /** The file that a manifest names as the home of its version. It must exist. */
    follow({ text, source, offset }: Located): Promise<Source>;
}
