export interface GitHubAccess {
    readonly apiUrl: string;
    /** `owner/name` */
    readonly repository: string;
    readonly token: string;
    /** For `https_proxy`, `http_proxy` and `no_proxy`. */
    readonly env: NodeJS.ProcessEnv;
}
export interface Request<T> {
    /** Completes "Cannot …". */
    readonly doing: string;
    /** Below the repository's URL, already encoded. */
    readonly path: string;
    /** Gives `undefined`, or throws, when the body is not what was asked for. */
    readonly decode: (body: Buffer) => T | undefined;
    readonly accept?: string;
    readonly hasFallback?: boolean;
}
export declare class GitHubClient {
    #private;
    readonly repository: string;
    constructor({ apiUrl, repository, token, env }: GitHubAccess);
    get<T>(request: Request<T>): Promise<T>;
    /** Every page of a list, by its `Link` headers. Only a link's query is taken, so the token goes to no other address. */
    pages<T>(request: Request<T[]>): AsyncGenerator<T[]>;
}
