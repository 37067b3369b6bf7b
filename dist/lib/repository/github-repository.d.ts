import { type GitHubAccess } from './github-client.js';
import { type Drafts } from './github-tags.js';
import { type Ancestor, type Files, type Repository, type TagList } from './repository.js';
export declare class GitHubRepository implements Repository {
    #private;
    constructor(access: GitHubAccess);
    listTags(prefix: string): Promise<TagList>;
    listDrafts(): Promise<Drafts>;
    branchTip(branch: string): Promise<string>;
    resolve(ref: string): Promise<string>;
    isAncestor(ancestor: Ancestor, commit: string): Promise<boolean>;
    mergeBase(a: string, b: string): Promise<string>;
    filesAt(commit: string): Files;
}
