import { GitHubClient, type GitHubAccess } from './client.js';
import { type Comparison } from './replies.js';
import { GitHubTags } from './tags.js';
import { type Ancestry, type Drafts, type Revision, type TagList } from '../repository.js';
export declare class GitHubSource implements Ancestry {
    #private;
    readonly client: GitHubClient;
    readonly tags: GitHubTags;
    constructor(access: GitHubAccess);
    listTags(prefix: string): Promise<TagList>;
    listDrafts(): Promise<Drafts>;
    branchTip(branch: string): Promise<string>;
    resolve(ref: string): Promise<string>;
    isAncestor(ancestor: Revision, descendant: Revision): Promise<boolean>;
    mergeBase(a: Revision, b: Revision): Promise<string | undefined>;
    /** For a request that learnt it on the way. */
    noteComparison(base: string, head: string, comparison: Comparison): void;
}
