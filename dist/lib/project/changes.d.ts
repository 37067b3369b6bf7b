import type { Step } from '../rules/finding.js';
import type { BaseCommit, Context } from './context.js';
import type { VersionFiles } from './version-files.js';
/** Those of the change alone, not of a base that has moved on. Outside a pull request, uncommitted ones too. */
export declare function listChanges(base: BaseCommit, commit: string | undefined, { run, repository }: Context): Promise<string[]>;
/** Whether a file, by its path from the root, is one that `paths` lists for the package in `directory`. */
export declare function pathsMatcher(globs: readonly string[]): (directory: string, path: string) => boolean;
/** For one package with `paths` set: a changed file that calls for a bump, or `false`. */
export declare function findChangedFile(directory: string, files: VersionFiles, base: BaseCommit, context: Context): Promise<Step<{
    changedFile: string | false;
}>>;
