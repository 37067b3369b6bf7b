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
    /** Why the list may lack tags. Only the caller knows whether it holds a release, and so whether to go on. */
    readonly doubt?: RepositoryError | undefined;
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
/** What a clone and GitHub's API can each answer. */
export interface Source {
    /** The commit at the tip of a branch of the remote. */
    branchTip(branch: string): Promise<string>;
    /** The commit that a branch, tag or commit id names. */
    resolve(ref: string): Promise<string>;
    /** A commit is its own ancestor. */
    isAncestor(ancestor: Ancestor, commit: string): Promise<boolean>;
    mergeBase(a: string, b: string): Promise<string>;
    filesAt(commit: string): Files;
}
export interface Draft {
    readonly tag: string;
    /** The branch or commit on which publishing will make the tag. */
    readonly target: string;
}
export interface Drafts {
    readonly drafts: readonly Draft[];
    /** False when the list of releases ended early, so that an old draft may be missing. */
    readonly isWhole: boolean;
}
export interface Workspace {
    /** The top of the clone or, with no clone, of the workspace. No file outside it is read. */
    readonly root: string;
    readonly hasClone: boolean;
    /** The working directory, from the root, in POSIX form. It is empty for the root itself. */
    readonly directory: string;
}
/** What a check is handed. */
export interface Repository extends Source {
    readonly workspace: Workspace;
    /** The files in the workspace. */
    readonly disk: Files;
    readonly hasApi: boolean;
    /** The commit that is checked out. */
    head(): Promise<string>;
    /** The tags that start with `prefix`, and perhaps others. */
    listTags(prefix: string): Promise<TagList>;
    listDrafts(): Promise<Drafts>;
}
export declare function shortId(commit: string): string;
