import type { GitSource } from './git/source.js';
import type { GitHubSource } from './github/source.js';
import { type BranchSearch, type Repository, type Revision, type WantedBranches } from './repository.js';
export declare class Branches {
    #private;
    constructor(repository: Repository, git: GitSource, github: () => Promise<GitHubSource>);
    default(): Promise<string | undefined>;
    find(commit: Revision, wanted: WantedBranches): Promise<BranchSearch>;
}
