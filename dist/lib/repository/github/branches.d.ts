import type { GitHubClient } from './client.js';
export declare class GitHubBranches {
    #private;
    constructor(client: GitHubClient);
    default(): Promise<string>;
    /** The tips of the branches that have one of these starts, and perhaps of others. */
    list(starts: readonly string[]): Promise<Map<string, string>>;
}
