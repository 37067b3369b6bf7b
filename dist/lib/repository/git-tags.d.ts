import { type GitRepository } from './git-repository.js';
import { RepositoryError, type TagList } from './repository.js';
export interface CloneTags extends TagList {
    /** Why the list may lack tags. Only the caller knows whether it holds a release, and so whether to go on. */
    readonly doubt: RepositoryError | undefined;
    /** Whether origin's tags are in it. */
    readonly hasOrigin: boolean;
}
export interface Credentials {
    readonly serverUrl: string;
    readonly token: string;
}
export declare function listLocalTags(git: GitRepository): Promise<CloneTags>;
export declare function listTagsWithOrigin(git: GitRepository, credentials: Credentials | undefined): Promise<CloneTags>;
