import { RepositoryError } from './repository.js';
export interface GitCall {
    readonly input?: string;
    /** Every other call is barred from the network: a partial clone would fetch what it lacks, and so be changed. */
    readonly usesNetwork?: boolean;
    /** Settings that hold a secret. They go through the environment, which other users cannot read. */
    readonly secretConfig?: readonly (readonly [key: string, value: string])[];
}
export interface GitResult {
    readonly status: number | 'timeout';
    readonly stdout: Buffer;
    readonly stderr: string;
}
export interface Clone {
    readonly root: string;
    /** A job's own checkout, which in a container belongs to another user. Elsewhere git's ownership check stands. */
    readonly isTrusted: boolean;
}
export declare function noClone(root: string): RepositoryError;
export declare function runGit(clone: Clone, args: readonly string[], call?: GitCall): Promise<GitResult>;
/** What git said, as a clause, less any password in a URL. */
export declare function gitComplaint({ status, stderr }: GitResult): string;
export declare function gitFailure(clone: Clone, doing: string, result: GitResult): RepositoryError;
