import type { GitSource } from './git/source.js';
import { type Credentials } from './git/tags.js';
import type { GitHubAccess } from './github/client.js';
import { RepositoryError, type Ancestor, type Files, type Repository, type Drafts, type TagList, type Workspace } from './repository.js';
export type TagSource = 'auto' | 'github' | 'git' | 'local';
export interface SourceOptions {
    readonly tagsFrom: TagSource;
    readonly workspace: Workspace;
    readonly git: GitSource;
    /** How to reach the API, or the reason why it is not to be asked. */
    readonly access: GitHubAccess | RepositoryError;
    readonly credentials: Credentials | undefined;
}
export declare class Sources implements Repository {
    #private;
    readonly workspace: Workspace;
    readonly disk: Files;
    constructor({ tagsFrom, workspace, git, access, credentials }: SourceOptions);
    get hasApi(): boolean;
    /** Nothing is listed twice. */
    listTags(prefix: string): Promise<TagList>;
    listDrafts(): Promise<Drafts>;
    head(): Promise<string>;
    branchTip(branch: string): Promise<string>;
    resolve(ref: string): Promise<string>;
    isAncestor(ancestor: Ancestor, commit: string): Promise<boolean>;
    mergeBase(a: string, b: string): Promise<string>;
    filesAt(commit: string): Files;
}
