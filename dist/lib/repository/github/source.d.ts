import { type GitHubAccess } from './client.js';
import { type Ancestor, type Drafts, type Files, type Source, type TagList } from '../repository.js';
export declare class GitHubSource implements Source {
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
