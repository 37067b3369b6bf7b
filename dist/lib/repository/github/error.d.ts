import { RepositoryError } from '../repository.js';
export declare const CHECK_ROUTE = "Run the check again; if it keeps failing, check GITHUB_API_URL and any proxy on the way.";
/** One failed request. */
export interface Failure {
    /** A clause: "GitHub answered 502". */
    readonly cause: string;
    readonly cure: string;
    readonly status?: number;
    /** Whether the same request may succeed in a moment. */
    readonly isPassing?: boolean;
    /** The wait that GitHub asked for. */
    readonly waitMs?: number;
}
export declare class GitHubError extends RepositoryError {
    readonly name = "GitHubError";
    readonly failure: Failure;
    constructor(doing: string, failure: Failure);
}
/** A request that did not get as far as an answer from GitHub. */
export declare class RouteError extends Error {
    readonly name = "RouteError";
    readonly failure: Failure;
    constructor(failure: Failure);
}
export declare function hasStatus(error: unknown, ...statuses: number[]): boolean;
export declare const SILENCE: Failure;
export declare const UNREADABLE: Failure;
export declare const OVERSIZED: Failure;
/** Reads what Octokit threw. It gives a failed connection the status 500 too, but no response. */
export declare function failureOf(error: unknown): Failure;
