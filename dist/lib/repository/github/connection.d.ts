import type { IncomingMessage, RequestOptions } from 'node:http';
import { http } from './http.js';
export type Protocol = Pick<typeof http, 'Agent' | 'request'>;
export interface TunnelOptions extends RequestOptions {
    /** Node keeps `signal` from an agent, and cannot abort a request that has no socket yet. */
    readonly tunnelSignal?: AbortSignal;
}
export declare function protocolOf(url: URL): Promise<Protocol>;
/** Where to connect. A URL puts an IPv6 address in brackets and leaves out the usual port. */
export declare function addressOf({ protocol, hostname, port }: URL): {
    host: string;
    port: string;
};
export declare class Connections {
    #private;
    constructor(env: NodeJS.ProcessEnv);
    /** The reply holds the process open until it is read to its end or destroyed, or `signal` aborts. */
    get(url: URL, headers: Record<string, string>, signal: AbortSignal): Promise<IncomingMessage>;
}
