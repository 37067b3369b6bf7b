import { http } from './http.js';
import { proxyFor } from './proxy.js';
import { connectionFault } from './route-error.js';
/** An idle connection waits a while for the next request. Node lets the process end in spite of it. */
const KEEP_ALIVE = { keepAlive: true, timeout: 5_000 };
export async function protocolOf(url) {
    return url.protocol === 'https:' ? import('node:https') : http;
}
/** Where to connect. A URL puts an IPv6 address in brackets and leaves out the usual port. */
export function addressOf({ protocol, hostname, port }) {
    return { host: hostname.replace(/^\[|\]$/g, ''), port: port || (protocol === 'https:' ? '443' : '80') };
}
async function openRoute(url, proxy) {
    const protocol = await protocolOf(url);
    const agent = new protocol.Agent(KEEP_ALIVE);
    if (proxy)
        await (await import('./tunnel.js')).tunnelThrough(proxy, agent, url);
    return { protocol, agent };
}
export class Connections {
    #env;
    /** By origin, since a redirect can lead to a host for which the choice of a proxy differs. */
    #routes = new Map();
    constructor(env) {
        this.#env = env;
    }
    /** The reply holds the process open until it is read to its end or destroyed, or `signal` aborts. */
    async get(url, headers, signal) {
        const route = this.#routes.get(url.origin) ?? openRoute(url, proxyFor(url, this.#env));
        this.#routes.set(url.origin, route);
        const { protocol, agent } = await route;
        const path = url.pathname + url.search;
        const options = { ...addressOf(url), path, headers, agent, signal, tunnelSignal: signal };
        return new Promise((resolve, reject) => {
            const fail = (error) => {
                reject(connectionFault(error, "GitHub's API", url, 'GITHUB_API_URL'));
            };
            const request = protocol.request(options, resolve).on('error', fail);
            // After an unasked-for "101 Switching Protocols" there is neither a reply nor an error.
            request.on('close', () => {
                reject(new Error('the connection was closed'));
            });
            request.end();
        });
    }
}
