export declare class CommitGraph {
    #private;
    /** `parents` has those of each commit, the first parent first. */
    constructor(parents: readonly (readonly number[])[], tabledChains?: number);
    isAncestor(ancestor: number, commit: number): boolean;
    /** The common ancestor with the highest number, which no other common ancestor can contain. */
    mergeBase(a: number, b: number): number | undefined;
}
