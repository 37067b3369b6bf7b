import { type CloneTags } from './git-tags.js';
import type { Drafts } from './github-tags.js';
import { type Ancestor, type Files, type Repository, type TagList } from './repository.js';
import type { Workspace } from './workspace.js';
export type TagSource = 'auto' | 'github' | 'git' | 'local';
export type Tags = TagList & Partial<Pick<CloneTags, 'doubt'>>;
export interface SourceOptions {
    readonly tagsFrom: TagSource;
    readonly token: string;
    readonly workspace: Workspace;
    /** Whether the workspace is a job's own, made by the runner. */
    readonly isJob: boolean;
}
export declare class Sources implements Repository {
    #private;
    constructor(options: SourceOptions);
    get hasApi(): boolean;
    /** The tags that start with `prefix`, and perhaps others. Nothing is listed twice. */
    listTags(prefix: string): Promise<Tags>;
    listDrafts(): Promise<Drafts>;
    /** The commit that is checked out. */
    head(): Promise<string>;
    branchTip(branch: string): Promise<string>;
    resolve(ref: string): Promise<string>;
    isAncestor(ancestor: Ancestor, commit: string): Promise<boolean>;
    mergeBase(a: string, b: string): Promise<string>;
    filesAt(commit: string): Files;
}
