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
/** An error that every source would give, so that no other is asked. */
export declare class FinalError extends RepositoryError {
}
/** For a `catch` that can do without an answer: anything but a RepositoryError is thrown on. */
export declare function asRepositoryError(error: unknown): RepositoryError;
/** The answer, or `undefined` where the repository cannot give one. */
export declare function ifReadable<T>(question: Promise<T>): Promise<T | undefined>;
/** The first answer; when there is none, an error that gives both causes and both cures. */
export declare function either<T>(first: () => Promise<T>, second: (failure: RepositoryError) => Promise<T>): Promise<T>;
/** What `memory` has for `key`, made on first use. A failure is kept too: asking again would only wait again. */
export declare function remember<K, V>(memory: Pick<Map<K, V>, 'has' | 'get'> & {
    set(key: K, value: V): unknown;
}, key: K, make: () => V): V;
export declare function tooManyTags(): RepositoryError;
/** What a tag's ref holds, before any peeling. */
export interface TagObject {
    readonly id: string;
    readonly isAnnotated: boolean;
}
export interface TagList {
    /** In no particular order. */
    readonly names: readonly string[];
    /** Where they were read, for people: "GitHub's API". */
    readonly source: string;
    /** What went wrong on the way, without stopping the listing. */
    readonly warnings: readonly RepositoryError[];
    /** Why the list may lack tags. Only the caller knows whether it holds a release, and so whether to go on. */
    readonly doubt?: RepositoryError | undefined;
    /** False only for a clone that is known to have no remote at all. */
    readonly hasRemote: boolean;
    /** What the remote has under this name, where the listing showed it. */
    objectOf?(name: string): TagObject | undefined;
    /** The commit that a listed tag points at, through any annotated tags. */
    commitOf(name: string): Promise<string>;
    /** True only when the remote is known not to have the tag. */
    isUnpushed(name: string): boolean;
    /** True only when the clone and the remote are known to have the tag on different commits. */
    isMoved(name: string): Promise<boolean>;
}
export declare function areOnOneCommit(tags: TagList, a: string, b: string): Promise<boolean>;
/** A commit's id, or a tag of a listing. */
export type Revision = string | {
    readonly tag: string;
    readonly in: TagList;
};
export declare function commitOf(revision: Revision): Promise<string>;
/** Paths are POSIX, from the repository's root. Links are followed while they stay inside it. */
export interface Files {
    /** The path from the root once all links are followed, if there is such a file. */
    realPath(path: string): Promise<string | undefined>;
    /** `undefined` means that there is certainly no file of exactly this name. */
    read(path: string): Promise<Uint8Array | undefined>;
    list(directory: string): Promise<string[]>;
    /** The path of every file, sorted. A link counts as a file and is not followed; a submodule is left out. */
    listAll(): Promise<string[]>;
    /** The path of a file that differs from `path` only in letter case, if there is one. */
    respell(path: string): Promise<string | undefined>;
}
/** Refs and how commits are related. */
export interface Ancestry {
    /** The commit at the tip of a branch of the remote or, in a clone that has no remote, of its own. */
    branchTip(branch: string): Promise<string>;
    /** The commit that a branch, tag or commit id names. */
    resolve(ref: string): Promise<string>;
    /** A commit is its own ancestor. A tag on something other than a commit is nobody's. */
    isAncestor(ancestor: Revision, descendant: Revision): Promise<boolean>;
    /** `undefined` means that the two are certainly unrelated. */
    mergeBase(a: Revision, b: Revision): Promise<string | undefined>;
}
/** What a clone and GitHub's API can each answer. */
export interface Source extends Ancestry {
    /** Every path that `head` changes since its merge base with `base`, sorted. A rename gives both its paths. */
    changedFiles(base: string, head: string): Promise<string[]>;
    filesAt(commit: string): Files;
}
export interface Draft {
    readonly tag: string;
    /** The branch or commit on which publishing will make the tag. */
    readonly target: string;
    readonly isPrerelease: boolean;
}
export interface Drafts {
    readonly drafts: readonly Draft[];
    /** The tags of the releases that are no drafts. */
    readonly published: ReadonlySet<string>;
    /** False when the list of releases ended early, so that an old one may be missing. */
    readonly isWhole: boolean;
}
export interface WantedBranches {
    /** A branch that shares its numbers is likely to have the commit. */
    readonly version?: string;
    /** With `*` and `?`. They only narrow and order the search: `matches` decides. */
    readonly globs: readonly string[];
    readonly matches: (name: string) => boolean;
}
export interface BranchSearch {
    /** A branch that matches and contains the commit. `undefined` means that there is certainly none. */
    readonly found: string | undefined;
    /** The branches that match, sorted. When the clone alone gave `found`, they are those that the clone has. */
    readonly candidates: readonly string[];
}
export type Signature = {
    readonly kind: 'verified';
} | {
    readonly kind: 'lightweight';
} | {
    readonly kind: 'unsigned';
} | {
    readonly kind: 'refused';
    readonly reason: string;
};
export interface DatedTag {
    readonly name: string;
    readonly commit: string;
    /** In seconds: the tagger's date, else the commit's. */
    readonly date: number;
    readonly isAnnotated: boolean;
}
/** A clone's own tags and branches, with all their history, in memory. */
export interface TaggedHistory {
    /** In no particular order, and without those that are not on a commit. */
    readonly tags: readonly DatedTag[];
    /** The tip of each branch: origin's where it has one of that name, else the clone's own. */
    readonly branches: ReadonlyMap<string, string>;
    isAncestor(a: string, b: string): boolean;
    mergeBase(a: string, b: string): string | undefined;
}
export interface Workspace {
    /** The top of the clone or, with no clone, of the workspace. No file outside it is read. */
    readonly root: string;
    /** False for a clone that is left over. */
    readonly hasClone: boolean;
    /** Whether an earlier job left the clone or the files that are here, as on a self-hosted runner. */
    readonly isLeftOver: boolean;
    /** The working directory, from the root, in POSIX form. It is empty for the root itself. */
    readonly directory: string;
}
/** What a check is handed. */
export interface Repository extends Source {
    readonly workspace: Workspace;
    /**
     * The files in the workspace, with those that a sparse checkout leaves out. Of a workspace that is left over, only
     * those that this job wrote.
     */
    readonly disk: Files;
    readonly hasApi: boolean;
    /** The name without its owner or, in a clone with no remote, that of its folder. It never rejects. */
    name(): Promise<string | undefined>;
    /** The commit that is checked out. */
    head(): Promise<string>;
    defaultBranch(): Promise<string | undefined>;
    /** The paths at which the working tree differs from `head()`, with new files that are not ignored. */
    uncommittedFiles(): Promise<string[]>;
    /** The tags that start with `prefix`, and perhaps others. */
    listTags(prefix: string): Promise<TagList>;
    listDrafts(): Promise<Drafts>;
    findBranch(commit: Revision, wanted: WantedBranches): Promise<BranchSearch>;
    signatureOf(tag: string, tags: TagList): Promise<Signature>;
    readHistory(): Promise<TaggedHistory>;
}
export declare function shortId(commit: string): string;
