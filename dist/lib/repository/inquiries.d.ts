import { Branches } from './branches.js';
import type { GitSource } from './git/source.js';
import type { GitHubSource } from './github/source.js';
import { type Files, type Repository, type Signature, type TaggedHistory, type TagList } from './repository.js';
export interface Parts {
    readonly repository: Repository;
    readonly git: GitSource;
    /** Rejects, with the reason, when the API is not to be asked. */
    readonly github: () => Promise<GitHubSource>;
    readonly jobStart: number | undefined;
}
export declare class Inquiries {
    #private;
    readonly disk: Files;
    readonly branches: Branches;
    constructor(parts: Parts);
    filesAt(commit: string): Files;
    changedFiles(base: string, head: string): Promise<string[]>;
    uncommittedFiles(): Promise<string[]>;
    /** Neither stands in for the other: GitHub trusts the keys of its users, and git those of this machine. */
    signatureOf(tag: string, tags: TagList): Promise<Signature>;
    readHistory(): Promise<TaggedHistory>;
}
