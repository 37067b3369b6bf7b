import { RepositoryError } from '../repository.js';
/** Settings that hold a secret. They go through the environment, which other users cannot read. */
export type SecretConfig = readonly (readonly [key: string, value: string])[];
export interface GitResult {
    readonly status: number | 'timeout' | 'overflow';
    readonly stdout: Buffer;
    readonly stderr: string;
}
export interface Clone {
    readonly root: string;
    /** A job's own checkout, which in a container belongs to another user. Elsewhere git's ownership check stands. */
    readonly isTrusted: boolean;
    readonly env: NodeJS.ProcessEnv;
}
export interface Feed {
    readonly input?: string;
    /** With more output than this, git is stopped and the status is `overflow`. */
    readonly mostBytes?: number;
    /** For a long call, beside which other work is to go on. It takes no input. */
    readonly isAside?: boolean;
}
export declare class GitMissingError extends RepositoryError {
}
export declare function noClone(root: string): RepositoryError;
/**
 * Runs git on the clone alone. It is barred from the network, since a partial clone would fetch what it lacks and so
 * be changed. It blocks: these calls take milliseconds, less than it takes to set up streams for them.
 */
export declare function runGit(clone: Clone, args: readonly string[], { input, mostBytes, isAside }: Feed): Promise<GitResult>;
/** Runs git against a remote, until it ends or falls silent. */
export declare function runGitOnline(clone: Clone, args: readonly string[], secrets: SecretConfig): Promise<GitResult>;
/** What git said, as a clause, less any password in a URL. */
export declare function gitComplaint({ status, stderr }: GitResult): string;
export declare function gitFailure(clone: Clone, doing: string, result: GitResult): RepositoryError;
