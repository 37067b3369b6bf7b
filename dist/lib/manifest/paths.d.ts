export declare const LONGEST_PATH = 4096;
/** `path` as seen from `directory`, or `undefined` when it is absolute or climbs above the root. */
export declare function pathFrom(directory: string, path: string): string | undefined;
/** Where a file called `name` may stand in `directory` and in each one above it, nearest first. */
export declare function pathsUpwards(directory: string, name: string): string[];
