import { type Clone, type Feed, type GitResult } from './process.js';
import { type Ancestry, type Revision } from '../repository.js';
export declare const FETCH_HISTORY = "Fetch the whole history (\"fetch-depth: 0\" for actions/checkout, \"git fetch --unshallow --tags\" elsewhere).";
export interface Standing {
    /** If not, git is never started: it would take a folder above, or one that only looks like a repository. */
    readonly exists: boolean;
    /** The refs of a clone that an earlier job left are stale. Its objects still mean what their ids say. */
    readonly isLeftOver: boolean;
    /** `owner/name` of the repository that is being checked. */
    readonly fullName: string | undefined;
    readonly credentials: {
        readonly serverUrl: string;
        readonly token: string;
    } | undefined;
}
export declare class GitSource implements Ancestry {
    #private;
    constructor(clone: Clone, standing: Standing);
    get isLeftOver(): boolean;
    /** Runs git anew, whatever its exit status. */
    attempt(args: readonly string[], feed?: Feed): Promise<GitResult>;
    /** Starts a long command that will be asked for later. Its failure is met then. */
    startAside(args: readonly string[]): void;
    /** Runs a command whose exit status 1 means "no" or "none". Any other failure is an error about `doing`. */
    ask(doing: string, args: readonly string[]): Promise<Buffer | undefined>;
    line(doing: string, args: readonly string[]): Promise<string | undefined>;
    /** The output of a command that has no "no", in the pieces that `separator` ends. */
    records(doing: string, args: readonly string[], separator: '\0' | '\n'): Promise<string[]>;
    /** The address of origin, and whether there is any remote. */
    remotes(): Promise<{
        origin: string | undefined;
        hasAny: boolean;
    }>;
    /** Asks as the clone is set up to. If that is refused, as after `persist-credentials: false`, asks with the token. */
    listOrigin(kind: '--tags' | '--heads'): Promise<GitResult>;
    requireOwnRefs(): void;
    /** For a command that learnt it on the way, which saves a process. */
    noteShallowness(isShallow: boolean): void;
    isShallow(): Promise<boolean>;
    /** In a shallow clone git answers "not an ancestor" for whatever lies past the cut, with no error. */
    requireHistory(): Promise<void>;
    requireCommit(commit: string): Promise<string>;
    head(): Promise<string>;
    branchTip(branch: string): Promise<string>;
    resolve(ref: string): Promise<string>;
    isAncestor(ancestor: Revision, descendant: Revision): Promise<boolean>;
    mergeBase(a: Revision, b: Revision): Promise<string | undefined>;
}
