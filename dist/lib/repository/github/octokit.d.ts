import type { Fetch } from './transport.js';
export interface Answer {
    readonly link: string | undefined;
    readonly body: AsyncIterable<Uint8Array>;
}
/** Resolves once the headers are in. A status from 400 up is thrown, and so is a failed connection. */
export type Get = (path: string, accept: string, signal: AbortSignal) => Promise<Answer>;
export declare function openApi(baseUrl: string, token: string, fetch: Fetch): Get;
