'use strict';

Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });

const require$$0 = require('node:net');
const require$$7 = require('node:querystring');
const source = require('./repository-github-source.js');

function credentialsOf({ username, password }) {
    if (username === '' && password === '')
        return {};
    const pair = `${require$$7.unescape(username)}:${require$$7.unescape(password)}`;
    return { 'proxy-authorization': `Basic ${Buffer.from(pair).toString('base64')}` };
}
function openTunnel(protocol, proxy, target, signal) {
    const { host, port } = source.addressOf(proxy.url);
    const path = `${target.hostname}:${source.addressOf(target).port}`;
    const headers = { host: path, connection: 'keep-alive', ...credentialsOf(proxy.url) };
    const servername = require$$0.isIP(host) === 0 ? host : '';
    const options = { method: 'CONNECT', host, port, servername, path, headers, agent: false, signal };
    return new Promise((resolve, reject) => {
        const request = protocol.request(options);
        request.on('connect', ({ statusCode = 0 }, socket) => {
            if (statusCode >= 200 && statusCode < 300) {
                resolve(socket);
            }
            else {
                socket.destroy();
                reject(source.proxyRefusal(statusCode, proxy.url, proxy.variable, path));
            }
        });
        request.on('error', (error) => {
            reject(source.connectionFault(error, 'the proxy', proxy.url, proxy.variable));
        });
        request.end();
    });
}
async function tunnelThrough(proxy, agent, target) {
    const protocol = await source.protocolOf(proxy.url);
    const connector = agent;
    const secure = connector.createConnection.bind(agent);
    connector.createConnection = (options, done = () => undefined) => {
        openTunnel(protocol, proxy, target, options.tunnelSignal)
            .then((socket) => (target.protocol === 'https:' ? secure({ ...options, socket }) : socket))
            .then((socket) => {
            done(null, socket);
        }, done);
    };
}

exports.tunnelThrough = tunnelThrough;
