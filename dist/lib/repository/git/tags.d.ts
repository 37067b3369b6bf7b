import { type GitSource } from './source.js';
import { type TagList } from '../repository.js';
export interface CloneTags extends TagList {
    /** Whether origin's tags are in it. */
    readonly hasOrigin: boolean;
}
export declare function listLocalTags(git: GitSource): Promise<CloneTags>;
export declare function listTagsWithOrigin(git: GitSource): Promise<CloneTags>;
