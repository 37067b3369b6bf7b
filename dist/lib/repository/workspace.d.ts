import { type Files } from './repository.js';
export interface Workspace {
    /** The top of the clone or, with no clone, of the workspace. No file outside it is read. */
    readonly root: string;
    readonly hasClone: boolean;
    /** The working directory, from the root, in POSIX form. It is empty for the root itself. */
    readonly directory: string;
    /** Whether the working directory is on the disk. */
    readonly exists: boolean;
}
/**
 * `boundary` is a job's workspace, which nothing may leave. A terminal has none: there the working directory may be
 * anywhere, and the clone around it is the boundary.
 */
export declare function findWorkspace(workingDirectory: string, boundary: string | undefined): Workspace;
/** An absolute path, as `${{ github.workspace }}` gives, from the working directory. Any other stays as it is. */
export declare function fromWorkingDirectory({ root, directory }: Workspace, path: string): string;
/** The folder of the clone that holds `path`, from the root, if that is a clone below the root. */
export declare function innerCloneOf({ root }: Workspace, path: string): string | undefined;
export declare function filesOnDisk({ root }: Workspace): Files;
