import { type Stats } from 'node:fs';
export declare function statsOf(path: string): Stats | undefined;
/** When the job began, in milliseconds: the runner empties RUNNER_TEMP at that moment. */
export declare function findJobStart({ RUNNER_TEMP, RUNNER_ENVIRONMENT }: NodeJS.ProcessEnv): number | undefined;
export declare function isWrittenSince(stats: Stats | undefined, jobStart: number): boolean;
/** In a submodule or a linked working tree, .git is a file that names the folder. */
export declare function gitFolderOf(root: string): string;
/** A checkout writes HEAD or, where that stays, fetches and writes the index. `git fetch` or `git status` alone is none. */
export declare function isOldClone(root: string, jobStart: number): boolean;
export declare function hasOldFiles(folder: string, jobStart: number): boolean;
