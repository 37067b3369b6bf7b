/** A test for names that match any of the globs. */
export declare function globMatcher(globs: readonly string[]): (name: string) => boolean;
