import { pipeline } from 'node:stream';
import { Connections } from './connection.js';
import { badRedirect } from './route-error.js';
const REDIRECTS = [301, 302, 303, 307, 308];
const MOST_REDIRECTS = 10;
/** Of a reply that is not a success, only the message is wanted. */
const LONGEST_REFUSAL = 2 ** 16;
async function readStart(body) {
    const chunks = [];
    let size = 0;
    for await (const chunk of body) {
        chunks.push(chunk);
        size += chunk.length;
        if (size > LONGEST_REFUSAL)
            break;
    }
    return Buffer.concat(chunks);
}
async function decompressed(reply) {
    if (!/^(x-)?gzip$/i.test(reply.headers['content-encoding'] ?? ''))
        return reply;
    const { createGunzip } = await import('node:zlib');
    // A fault on either side destroys both, and so reaches whoever reads the result.
    return pipeline(reply, createGunzip({ chunkSize: 2 ** 16 }), () => undefined);
}
async function fetched(url, reply) {
    const status = reply.statusCode ?? 0;
    // Octokit never reads these, and a reply that is not read keeps its connection busy.
    const body = status === 204 || status === 205 ? reply.destroy() : await decompressed(reply);
    return {
        url: url.href,
        status,
        headers: new Map(Object.entries(reply.headers).map(([name, value]) => [name, String(value)])),
        body,
        text: async () => (await readStart(body)).toString(),
        arrayBuffer: async () => Uint8Array.from(await readStart(body)).buffer,
    };
}
function follow(location, from) {
    const to = URL.canParse(location, from.href) ? new URL(location, from) : undefined;
    if (!to || !/^https?:$/.test(to.protocol))
        throw badRedirect('to something that is no web address');
    // Even without the token, an answer in the clear could be anyone's.
    if (from.protocol === 'https:' && to.protocol === 'http:')
        throw badRedirect('from https to plain http');
    return to;
}
/** `env` chooses the proxy. Connections are shared among the calls of the function that is returned. */
export function createFetch(env) {
    const connections = new Connections(env);
    return async (address, init) => {
        const headers = { ...init.headers, 'accept-encoding': 'gzip' };
        let url = new URL(address);
        for (let count = 0; count <= MOST_REDIRECTS; count++) {
            const reply = await connections.get(url, headers, init.signal);
            const { location } = reply.headers;
            if (location === undefined || !REDIRECTS.includes(reply.statusCode ?? 0))
                return fetched(url, reply);
            // Reading it frees the connection for the next request.
            await readStart(reply);
            const next = follow(location, url);
            // Once dropped, the token stays dropped: another origin must not choose what is asked with it.
            if (next.origin !== url.origin)
                delete headers.authorization;
            url = next;
        }
        throw badRedirect(`more than ${MOST_REDIRECTS} times`);
    };
}
