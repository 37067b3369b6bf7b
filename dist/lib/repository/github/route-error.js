// Faults on the way to GitHub's API: whether each may pass, and what to tell the user. None shows a proxy's password.
import { quote } from '../../text/quote.js';
import { CHECK_ROUTE, RouteError } from './error.js';
/** OpenSSL's names for a chain that ends at no known authority. */
const UNTRUSTED = /SELF_SIGNED_CERT|^UNABLE_TO_(GET_ISSUER_CERT|VERIFY_LEAF_SIGNATURE)|^CERT_UNTRUSTED$/;
const INVALID = /^CERT_|^ERR_TLS_CERT_|^INVALID_(CA|PURPOSE)$/;
/** What Node said of a connection to `peer`, whose address comes from `variable`. */
export function connectionFault(error, peer, url, variable) {
    if (error instanceof RouteError)
        return error;
    const { code = '', message } = error;
    const at = `${peer} at ${quote(url.host)}`;
    const checkAddress = `Check ${variable}, and that this machine can reach that address.`;
    if (UNTRUSTED.test(code)) {
        return new RouteError({
            cause: `the certificate of ${at} is not trusted (${quote(message)})`,
            cure: 'Set NODE_EXTRA_CA_CERTS to a PEM file with the certificate of the authority that signed it.',
        });
    }
    if (INVALID.test(code)) {
        return new RouteError({
            cause: `the certificate of ${at} is not valid (${quote(message)})`,
            cure: `Check ${variable} and this machine's clock, or have the certificate replaced.`,
        });
    }
    if (code === 'ECONNREFUSED')
        return new RouteError({ cause: `${at} refused the connection`, cure: checkAddress });
    if (code === 'ENOTFOUND')
        return new RouteError({ cause: `the name of ${at} is not known`, cure: checkAddress });
    if (code === 'ERR_SSL_WRONG_VERSION_NUMBER' || (code === 'EPROTO' && message.includes('wrong version number'))) {
        return new RouteError({ cause: `${at} does not speak TLS`, cure: `Check the scheme and the port in ${variable}.` });
    }
    // When several addresses of one name fail, the error has a code and no message.
    const cause = `${at} could not be reached (${quote(message || code)})`;
    return new RouteError({ cause, cure: CHECK_ROUTE, isPassing: true });
}
/** The failure carries no `status`, since a proxy's 404 says nothing of the repository. */
export function proxyRefusal(status, url, variable, target) {
    const at = `the proxy at ${quote(url.host)}`;
    if (status === 407) {
        const hasCredentials = url.username !== '' || url.password !== '';
        return new RouteError({
            cause: `${at} ${hasCredentials ? 'does not accept the' : 'asks for a'} user name and password (407)`,
            cure: `Set ${variable} to ${url.protocol}//USER:PASSWORD@HOST:PORT, with both percent-encoded.`,
        });
    }
    if (status >= 500 || status === 408 || status === 429) {
        const cause = `${at} could not connect to ${quote(target)} (${status})`;
        return new RouteError({ cause, cure: CHECK_ROUTE, isPassing: true });
    }
    return new RouteError({
        cause: `${at} refuses to connect to ${quote(target)} (${status})`,
        cure: 'Have the proxy allow that address, or list it in no_proxy.',
    });
}
export function unusableProxy(variable) {
    return new RouteError({
        cause: `${variable} is not the address of an http or https proxy`,
        cure: 'Write it as http://HOST:PORT or http://USER:PASSWORD@HOST:PORT, with the password percent-encoded.',
    });
}
export function badRedirect(how) {
    return new RouteError({ cause: `the request was redirected ${how}`, cure: 'Check GITHUB_API_URL.' });
}
