import { type Clone, type GitResult, type SecretConfig } from './process.js';
import { type Ancestor, type Files, type Source } from '../repository.js';
export declare const FETCH_HISTORY = "Fetch the whole history (\"fetch-depth: 0\" for actions/checkout, \"git fetch --unshallow --tags\" elsewhere).";
export declare class GitSource implements Source {
    #private;
    /** With `exists` false, git is never started: it would take a folder above, or one that only looks like a repository. */
    constructor(clone: Clone, exists: boolean);
    /** Runs a command whose exit status 1 means "no" or "none". Any other failure is an error about `doing`. */
    ask(doing: string, args: readonly string[]): Promise<Buffer | undefined>;
    listOrigin(secrets?: SecretConfig): Promise<GitResult>;
    /** What a tag points at, through any annotated tags. That need not be a commit. */
    targetOf(tag: string): Promise<string>;
    head(): Promise<string>;
    branchTip(branch: string): Promise<string>;
    resolve(ref: string): Promise<string>;
    isAncestor(ancestor: Ancestor, commit: string): Promise<boolean>;
    mergeBase(a: string, b: string): Promise<string>;
    filesAt(commit: string): Files;
}
