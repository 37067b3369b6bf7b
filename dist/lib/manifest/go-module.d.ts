import { type ReadFile } from './files.js';
export interface GoModule {
    readonly module: string;
    readonly file: string;
    readonly line: number;
}
/** `undefined` when there is no such file. Throws a ManifestError when it names no module. */
export declare function readGoModule(path: string, read: ReadFile): Promise<GoModule | undefined>;
