import { type ReadFile } from './files.js';
export interface StoreBuild {
    readonly key: string;
    /** Digits. */
    readonly text: string;
    readonly file: string;
    readonly line: number;
}
/** `undefined` when the file has none, computes it, or is of another format. */
export declare function readStoreBuild(path: string, read: ReadFile): Promise<StoreBuild | undefined>;
