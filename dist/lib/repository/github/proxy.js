// Which proxy a request goes through, by the rules of GitHub's runner and its toolkit (@actions/http-client, proxy.ts).
// One departure: the toolkit ignores a value that it cannot read, `name:port` included, and goes around the proxy.
import { unusableProxy } from './route-error.js';
function isLoopback(hostname) {
    return hostname === 'localhost' || hostname.startsWith('127.') || hostname === '[::1]';
}
/** An entry is `*`, a host or a domain above it, perhaps with a port. With a leading dot it covers only what is below. */
function isExempt({ protocol, hostname, port }, noProxy) {
    const names = [hostname, `${hostname}:${port || (protocol === 'https:' ? 443 : 80)}`];
    const covers = (entry) => entry === '*' || names.some((name) => name === entry || name.endsWith(entry.startsWith('.') ? entry : `.${entry}`));
    return noProxy.split(',').some((entry) => entry.trim() !== '' && covers(entry.trim().toLowerCase()));
}
function readProxy(variable, value) {
    const text = /^[a-z][a-z\d+.-]*:\/\//i.test(value) ? value : `http://${value}`;
    if (!URL.canParse(text))
        throw unusableProxy(variable);
    const url = new URL(text);
    // A bare / ? or # in a password ends the host early: the password's start would be shown, as a port.
    const isMisread = `${url.pathname}${url.search}${url.hash}`.includes('@');
    if (isMisread || !/^https?:$/.test(url.protocol))
        throw unusableProxy(variable);
    return { url, variable };
}
/** `undefined` for a direct connection. Throws when the proxy that applies cannot be used. */
export function proxyFor(target, env) {
    if (isLoopback(target.hostname) || isExempt(target, env.no_proxy || env.NO_PROXY || ''))
        return undefined;
    for (const variable of target.protocol === 'https:' ? ['https_proxy', 'HTTPS_PROXY'] : ['http_proxy', 'HTTP_PROXY']) {
        const value = env[variable]?.trim();
        if (value)
            return readProxy(variable, value);
    }
    return undefined;
}
