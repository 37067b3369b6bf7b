import { type Clone, type GitCall, type GitResult } from './git-process.js';
import { type Ancestor, type Files, type Repository } from './repository.js';
export declare const FETCH_HISTORY = "Fetch the whole history (\"fetch-depth: 0\" for actions/checkout, \"git fetch --unshallow --tags\" elsewhere).";
export declare class GitRepository implements Repository {
    #private;
    /** With `exists` false, git is never started: it would take a folder above, or one that only looks like a repository. */
    constructor(clone: Clone, exists: boolean);
    /** Runs git, whatever its exit status. */
    attempt(args: readonly string[], call?: GitCall): Promise<GitResult>;
    /** Runs a command whose exit status 1 means "no" or "none". Any other failure is an error about `doing`. */
    ask(doing: string, args: readonly string[], call?: GitCall): Promise<Buffer | undefined>;
    isShallow(): Promise<boolean>;
    head(): Promise<string>;
    branchTip(branch: string): Promise<string>;
    resolve(ref: string): Promise<string>;
    isAncestor(ancestor: Ancestor, commit: string): Promise<boolean>;
    mergeBase(a: string, b: string): Promise<string>;
    filesAt(commit: string): Files;
}
