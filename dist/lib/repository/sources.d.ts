import type { GitSource } from './git/source.js';
import type { GitHubAccess } from './github/client.js';
import { RepositoryError, type BranchSearch, type Drafts, type Files, type Repository, type Revision, type Signature, type TaggedHistory, type TagList, type WantedBranches, type Workspace } from './repository.js';
export type TagSource = 'auto' | 'github' | 'git' | 'local';
export interface SourceOptions {
    readonly tagsFrom: TagSource;
    readonly workspace: Workspace;
    readonly git: GitSource;
    /** How to reach the API, or the reason why it is not to be asked. */
    readonly access: GitHubAccess | RepositoryError;
    /** `owner/name`, where the environment gives it. */
    readonly fullName: string | undefined;
    /** In milliseconds, where it is known. */
    readonly jobStart: number | undefined;
}
export declare class Sources implements Repository {
    #private;
    readonly workspace: Workspace;
    constructor({ tagsFrom, workspace, git, access, fullName, jobStart }: SourceOptions);
    get disk(): Files;
    get hasApi(): boolean;
    /** Nothing is listed twice. */
    listTags(prefix: string): Promise<TagList>;
    listDrafts(): Promise<Drafts>;
    name(): Promise<string | undefined>;
    head(): Promise<string>;
    branchTip(branch: string): Promise<string>;
    resolve(ref: string): Promise<string>;
    isAncestor(ancestor: Revision, descendant: Revision): Promise<boolean>;
    mergeBase(a: Revision, b: Revision): Promise<string | undefined>;
    filesAt(commit: string): Files;
    changedFiles(base: string, head: string): Promise<string[]>;
    uncommittedFiles(): Promise<string[]>;
    defaultBranch(): Promise<string | undefined>;
    findBranch(commit: Revision, wanted: WantedBranches): Promise<BranchSearch>;
    signatureOf(tag: string, tags: TagList): Promise<Signature>;
    readHistory(): Promise<TaggedHistory>;
}
