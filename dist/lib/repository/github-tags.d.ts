import type { GitHubClient } from './github-client.js';
import { type TagList } from './repository.js';
/** The tags that start with `prefix`, and perhaps others. */
export declare function listGitHubTags(client: GitHubClient, prefix: string): Promise<TagList>;
export interface Draft {
    readonly tag: string;
    /** The branch or commit on which publishing will make the tag. */
    readonly target: string;
}
export interface Drafts {
    readonly drafts: readonly Draft[];
    /** False when the list of releases ended early, so that an old draft may be missing. */
    readonly isWhole: boolean;
}
/** GitHub shows drafts only to a token that may push, and says nothing of those it hides. */
export declare function listDrafts(client: GitHubClient): Promise<Drafts>;
