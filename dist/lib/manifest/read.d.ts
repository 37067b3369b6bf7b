import { type ReadFile } from './files.js';
import type { VersionFile } from './version-file.js';
export type { ReadFile };
export interface FoundVersion {
    /** As written: it may be no valid version. */
    readonly text: string;
    /** Where a person would edit it, which may be a file that the version file refers to. */
    readonly file: string;
    readonly line: number;
}
/** Throws a ManifestError when the file gives no version. What `read` throws passes through. */
export declare function readVersionFile(file: VersionFile, read: ReadFile): Promise<FoundVersion>;
