import type { GitSource } from './git/source.js';
import type { GitHubTags } from './github/tags.js';
import { type Signature, type TagObject } from './repository.js';
/** `listed` is what the listing of tags showed, if it did. */
export declare function signatureByGitHub(tags: GitHubTags, tag: string, listed: TagObject | undefined): Promise<Signature>;
/** Where origin has the tag, it is origin's object that is checked, whatever the clone has under that name. */
export declare function signatureByGit(git: GitSource, tag: string, listed: TagObject | undefined): Promise<Signature>;
