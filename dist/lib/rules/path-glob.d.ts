export declare function hasWildcard(glob: string): boolean;
/** `./src/` is `src`. */
export declare function plainPath(glob: string): string;
/** A list that only excludes starts from everything. */
export declare function globListMatcher(globs: readonly string[]): (path: string) => boolean;
/** The same for files, where a glob that matches a folder matches all that is in it. */
export declare function fileListMatcher(globs: readonly string[]): (path: string) => boolean;
