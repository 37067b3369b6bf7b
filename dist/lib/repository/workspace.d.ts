import { type Files, type Workspace } from './repository.js';
export declare function isClone(folder: string): boolean;
/**
 * `boundary` is a job's workspace, which nothing may leave. A terminal has none: there the working directory may be
 * anywhere, and the clone around it is the boundary.
 */
export declare function findWorkspace(workingDirectory: string, boundary: string | undefined, jobStart?: number): Workspace;
/** Git keeps a sparse checkout's patterns in this file, and leaves it there when the checkout is made whole. */
export declare function mayBeSparse({ root, hasClone }: Workspace): boolean;
/** An absolute path, as `${{ github.workspace }}` gives, from the working directory. Any other stays as it is. */
export declare function fromWorkingDirectory({ root, directory }: Workspace, path: string): string;
/** The folder of the clone that holds `path`, from the root, if that is a clone below the root. */
export declare function innerCloneOf({ root }: Workspace, path: string, jobStart: number | undefined): string | undefined;
export type PlainFiles = Pick<Files, 'read' | 'list' | 'realPath'>;
export declare function filesOnDisk({ root }: Workspace): PlainFiles;
