import type { GitHubClient } from './client.js';
import { type Json, type Target } from './replies.js';
import { type Drafts, type TagList } from '../repository.js';
/** GitHub gives up on a single request somewhere past 20,000 refs. A rate limit would stop the pages too. */
export declare function mayPagesHelp(error: unknown): boolean;
export declare class GitHubTags {
    #private;
    constructor(client: GitHubClient);
    /** The tags that start with `prefix`, and perhaps others. */
    list(prefix: string): Promise<TagList>;
    /** What the tag's ref holds. */
    targetOf(name: string): Promise<Target>;
    /** The object `id` of the annotated tag `name`. */
    annotation(name: string, id: string): Promise<Json>;
    /** What lies behind any annotated tags. */
    peel(name: string, start: Target | undefined): Promise<Target>;
}
/** GitHub shows drafts only to a token that may push, and says nothing of those it hides. */
export declare function listDrafts(client: GitHubClient): Promise<Drafts>;
