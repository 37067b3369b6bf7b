import { isIP } from 'node:net';
import { unescape } from 'node:querystring';
import { addressOf, protocolOf } from './connection.js';
import { connectionFault, proxyRefusal } from './route-error.js';
function credentialsOf({ username, password }) {
    if (username === '' && password === '')
        return {};
    // Unlike decodeURIComponent, this keeps a % that starts no escape.
    const pair = `${unescape(username)}:${unescape(password)}`;
    return { 'proxy-authorization': `Basic ${Buffer.from(pair).toString('base64')}` };
}
function openTunnel(protocol, proxy, target, signal) {
    const { host, port } = addressOf(proxy.url);
    const path = `${target.hostname}:${addressOf(target).port}`;
    const headers = { host: path, connection: 'keep-alive', ...credentialsOf(proxy.url) };
    // Left alone, Node would check the proxy's certificate against the Host header, which names the target.
    const servername = isIP(host) === 0 ? host : '';
    const options = { method: 'CONNECT', host, port, servername, path, headers, agent: false, signal };
    return new Promise((resolve, reject) => {
        const request = protocol.request(options);
        request.on('connect', ({ statusCode = 0 }, socket) => {
            if (statusCode >= 200 && statusCode < 300) {
                resolve(socket);
            }
            else {
                socket.destroy();
                reject(proxyRefusal(statusCode, proxy.url, proxy.variable, path));
            }
        });
        request.on('error', (error) => {
            reject(connectionFault(error, 'the proxy', proxy.url, proxy.variable));
        });
        request.end();
    });
}
/** Makes `agent`, which serves the origin of `target` alone, open each of its connections through the proxy. */
export async function tunnelThrough(proxy, agent, target) {
    const protocol = await protocolOf(proxy.url);
    const connector = agent;
    // Given a socket, an https agent speaks TLS on it, and checks the target's certificate as it always does.
    const secure = connector.createConnection.bind(agent);
    connector.createConnection = (options, done = () => undefined) => {
        openTunnel(protocol, proxy, target, options.tunnelSignal)
            .then((socket) => (target.protocol === 'https:' ? secure({ ...options, socket }) : socket))
            .then((socket) => {
            done(null, socket);
        }, done);
    };
}
