import { type Files, type Workspace } from './repository.js';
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
