export declare const MOST_TAGS = 1000000;
/** In bytes: just under the longest string that V8 can make. Only a listing of tags can come near it. */
export declare const LARGEST_LISTING: number;
/** The tag that a full ref names, if it names one. */
export declare function tagOfRef(ref: string | undefined): string | undefined;
export declare class RepositoryError extends Error {
    readonly name: string;
    readonly cure: string;
    /** Whether a second try may succeed. */
    readonly isPassing: boolean;
    constructor(message: string, cure: string, isPassing?: boolean);
}
/** For a `catch` that can do without an answer: anything but a RepositoryError is thrown on. */
export declare function asRepositoryError(error: unknown): RepositoryError;
/** The answer, or `undefined` where the repository cannot give one. */
export declare function ifReadable<T>(question: Promise<T>): Promise<T | undefined>;
export declare function tooManyTags(): RepositoryError;
export interface TagList {
    /** In no particular order. */
    readonly names: readonly string[];
    /** Where they were read, for people: "GitHub's API". */
    readonly source: string;
    /** What went wrong on the way, without stopping the listing. */
    readonly warnings: readonly RepositoryError[];
    /** The commit that a listed tag points at, through any annotated tags. */
    commitOf(name: string): Promise<string>;
    /** True only when the remote is known not to have the tag. */
    isUnpushed(name: string): boolean;
    /** True only when the clone and the remote are known to have the tag on different commits. */
    isMoved(name: string): Promise<boolean>;
}
export declare function areOnOneCommit(tags: TagList, a: string, b: string): Promise<boolean>;
/** Something that may be in a commit's history: another commit, or a tag of a listing. */
export type Ancestor = string | {
    readonly tag: string;
    readonly in: TagList;
};
/** Paths are POSIX, from the repository's root. */
export interface Files {
    /** `undefined` means that there is certainly no such file. */
    read(path: string): Promise<Uint8Array | undefined>;
    list(directory: string): Promise<string[]>;
}
export interface Repository {
    /** The commit at the tip of a branch of the remote. */
    branchTip(branch: string): Promise<string>;
    /** The commit that a branch, tag or commit id names. */
    resolve(ref: string): Promise<string>;
    /** A commit is its own ancestor. */
    isAncestor(ancestor: Ancestor, commit: string): Promise<boolean>;
    mergeBase(a: string, b: string): Promise<string>;
    filesAt(commit: string): Files;
}
export declare function shortId(commit: string): string;
