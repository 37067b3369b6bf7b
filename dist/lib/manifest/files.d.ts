import { Source, type Located } from './source.js';
/** Gives `undefined` when there is no such file. */
export type ReadFile = (path: string) => Promise<Uint8Array | undefined>;
export declare class Files {
    private readonly read;
    private readonly opened;
    constructor(read: ReadFile);
    /** The file at a path from the root, if there is one. */
    open(path: string): Promise<Source | undefined>;
    /** The first of `paths`, relative to `directory`, that is inside the repository and exists. */
    openFirst(directory: string, paths: readonly string[]): Promise<Source | undefined>;
    /** The file that a manifest names as the home of its version. It must exist. */
    follow({ text, source, offset }: Located): Promise<Source>;
}
