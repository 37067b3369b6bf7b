import { type Readable } from 'node:stream';
interface Init {
    readonly headers: Record<string, string>;
    readonly signal: AbortSignal;
}
/** What @octokit/request reads of a `Response`. It takes the body of a success, and the text of anything else. */
interface Fetched {
    readonly url: string;
    readonly status: number;
    readonly headers: Map<string, string>;
    readonly body: Readable;
    readonly text: () => Promise<string>;
    readonly arrayBuffer: () => Promise<ArrayBuffer>;
}
export type Fetch = (url: string, init: Init) => Promise<Fetched>;
/** `env` chooses the proxy. Connections are shared among the calls of the function that is returned. */
export declare function createFetch(env: NodeJS.ProcessEnv): Fetch;
export {};
