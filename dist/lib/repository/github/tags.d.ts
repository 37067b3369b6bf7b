import type { GitHubClient } from './client.js';
import { type Drafts, type TagList } from '../repository.js';
/** The tags that start with `prefix`, and perhaps others. */
export declare function listGitHubTags(client: GitHubClient, prefix: string): Promise<TagList>;
/** GitHub shows drafts only to a token that may push, and says nothing of those it hides. */
export declare function listDrafts(client: GitHubClient): Promise<Drafts>;
