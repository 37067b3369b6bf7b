import { type ReadFile } from './files.js';
export interface DeclaredWorkspace {
    /** The file that declares it, from the repository's root. */
    readonly file: string;
    /** Of folders, relative to that of `file`, which is itself `.`. An exclusion starts with `!`. */
    readonly globs: string[];
    /** The name of the file that a member has. */
    readonly manifest: string;
}
/** Reads only files that are among `names`, those of `directory`. Throws a ManifestError when one is broken. */
export declare function readWorkspace(names: readonly string[], directory: string, read: ReadFile): Promise<DeclaredWorkspace[]>;
