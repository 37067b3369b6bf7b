import { type FoundVersion } from '../manifest/read.js';
import { type VersionFile } from '../manifest/version-file.js';
import { type Files } from '../repository/repository.js';
import { type Step } from '../rules/finding.js';
import type { Context } from './context.js';
export interface FileVersion extends FoundVersion {
    /** The file that was asked for. The version itself may stand in another, to which that one refers. */
    readonly request: VersionFile;
}
export interface VersionFiles {
    readonly versions: readonly [FileVersion, ...FileVersion[]];
    /** The commit that they were read from, if not from the disk. */
    readonly commit: string | undefined;
}
export declare function readFileVersion(request: VersionFile, files: Files): Promise<FileVersion>;
/** The files that `version-file` names or, when it names none, the manifests in the working directory. */
export declare function readVersionFiles(context: Context, tag: string): Promise<Step<{
    files: VersionFiles;
}>>;
