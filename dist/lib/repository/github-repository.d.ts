import type { GitHubClient } from './github-client.js';
import { type Ancestor, type Files, type Repository } from './repository.js';
export declare class GitHubRepository implements Repository {
    #private;
    constructor(client: GitHubClient);
    branchTip(branch: string): Promise<string>;
    resolve(ref: string): Promise<string>;
    isAncestor(ancestor: Ancestor, commit: string): Promise<boolean>;
    mergeBase(a: string, b: string): Promise<string>;
    filesAt(commit: string): Files;
}
