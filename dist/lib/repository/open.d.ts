import { type VersionFile } from '../manifest/version-file.js';
import { type Repository } from './repository.js';
import { type TagSource } from './sources.js';
export interface OpenOptions {
    readonly tagsFrom: TagSource;
    readonly token: string;
    readonly workingDirectory: string;
    readonly versionFile: readonly string[];
    readonly versionPattern: string;
}
export interface Opened {
    readonly repository: Repository;
    /** The files that `version-file` names. They can decide which clone is meant. */
    readonly namedFiles: readonly VersionFile[];
}
/** `jobWorkspace` is the folder that the runner made for the job. A terminal has none. */
export declare function openRepository(options: OpenOptions, env: NodeJS.ProcessEnv, jobWorkspace?: string): Opened;
