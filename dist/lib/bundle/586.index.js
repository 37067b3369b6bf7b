"use strict";
exports.id = 586;
exports.ids = [586];
exports.modules = {

/***/ 4684:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FY: () => (/* binding */ NOT_SENT),
/* harmony export */   I7: () => (/* binding */ SILENCE),
/* harmony export */   Ro: () => (/* binding */ hasStatus),
/* harmony export */   Sr: () => (/* binding */ OVERSIZED),
/* harmony export */   bD: () => (/* binding */ CHECK_ROUTE),
/* harmony export */   cj: () => (/* binding */ RouteError),
/* harmony export */   g5: () => (/* binding */ failureOf),
/* harmony export */   mP: () => (/* binding */ UNREADABLE),
/* harmony export */   y_: () => (/* binding */ GitHubError)
/* harmony export */ });
/* harmony import */ var _text_quote_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(983);
/* harmony import */ var _repository_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1822);


const TRY_AGAIN = 'Run the check again; if it keeps failing, see whether GitHub is having an outage.';
const CHECK_ROUTE = 'Run the check again; if it keeps failing, check GITHUB_API_URL and any proxy on the way.';
class GitHubError extends _repository_js__WEBPACK_IMPORTED_MODULE_1__/* .RepositoryError */ .pU {
    constructor(doing, failure) {
        super(`Cannot ${doing}: ${failure.cause}.`, failure.cure, failure.isPassing);
        this.name = 'GitHubError';
        this.failure = failure;
    }
}
class RouteError extends Error {
    constructor(failure) {
        super(failure.cause);
        this.name = 'RouteError';
        this.failure = failure;
    }
}
function hasStatus(error, ...statuses) {
    return error instanceof GitHubError && statuses.includes(error.failure.status ?? 0);
}
const SILENCE = { cause: "GitHub's API did not answer in time", cure: CHECK_ROUTE, isPassing: true };
const NOT_SENT = {
    cause: "GitHub's API was not asked, as it had failed on the requests before",
    cure: CHECK_ROUTE,
    isPassing: true,
};
const UNREADABLE = {
    cause: "the reply was cut off, or was not from GitHub's API",
    cure: CHECK_ROUTE,
    isPassing: true,
};
const OVERSIZED = {
    cause: 'the reply is larger than that of 1,000,000 tags, which is the limit',
    cure: 'Narrow the listing with "tag-prefix".',
};
const BAD_ADDRESS = { cause: 'GITHUB_API_URL is not a valid address', cure: 'Set it to an https:// address.' };
function statusWithReason({ status, data }) {
    return typeof data?.message === 'string' && data.message !== '' ? `${status} (${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(data.message)})` : `${status}`;
}
function rateLimit({ status, headers }, cures) {
    const cause = `the token has hit GitHub's rate limit (${status})`;
    const reset = headers['x-ratelimit-remaining'] === '0' ? Number(headers['x-ratelimit-reset']) * 1000 - Date.now() : NaN;
    const waitMs = Math.max([Number(headers['retry-after']) * 1000, reset].find(Number.isFinite) ?? 60_000, 0);
    const cure = `Run the check again in ${Math.max(Math.ceil(waitMs / 60_000), 1)} min, or ${cures.useClone} and set "tags-from" to git.`;
    return { cause, cure, status, isPassing: true, waitMs };
}
function refusal(response, said, cures) {
    const { status, headers } = response;
    const isLimited = headers['x-ratelimit-remaining'] === '0' || 'retry-after' in headers || /rate limit/i.test(said);
    if (status === 429 || (status === 403 && isLimited))
        return rateLimit(response, cures);
    switch (status) {
        case 401:
            return {
                status,
                cause: 'GitHub does not accept the token (401)',
                cure: 'Pass a token that has not expired or been revoked.',
            };
        case 403:
            return {
                status,
                cause: `the token was refused access (403, ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(said)})`,
                cure: `${cures.grantAccess}. If that is so already, lift the restriction that GitHub names.`,
            };
        case 404:
            return {
                status,
                cause: `it does not exist, or the token cannot see it (${status})`,
                cure: `Check the name, and that the token ${cures.hasAccess}.`,
                said,
            };
        case 407:
            return {
                status,
                cause: 'a proxy on the way asks for a user name and password (407)',
                cure: 'Set https_proxy to http://USER:PASSWORD@HOST:PORT, with both percent-encoded.',
            };
        case 409:
            return {
                status,
                cause: 'the repository is empty or not yet available (409)',
                cure: 'Push a commit, or run the check again in a moment.',
            };
        case 422:
            return {
                status,
                cause: `GitHub answered ${statusWithReason(response)}`,
                cure: `If GitHub does not know the commit, check its name and push it. Otherwise ${cures.useWholeClone}, so that git can answer.`,
            };
        default:
            return {
                status,
                cause: `GitHub answered ${statusWithReason(response)}`,
                cure: TRY_AGAIN,
                isPassing: status >= 500 || status === 408,
            };
    }
}
function failureOf(error, cures) {
    const { response, message = '', cause } = error;
    if (cause instanceof RouteError)
        return cause.failure;
    if (response)
        return refusal(response, message.replace(/ - https:\S+$/, ''), cures);
    if (cause?.code === 'ERR_INVALID_URL')
        return BAD_ADDRESS;
    return { cause: `GitHub's API could not be reached (${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(message)})`, cure: CHECK_ROUTE, isPassing: true };
}


/***/ }),

/***/ 9476:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ protocolOf),
/* harmony export */   c: () => (/* binding */ addressOf)
/* harmony export */ });
/* harmony import */ var node_module__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8995);

const http = (0,node_module__WEBPACK_IMPORTED_MODULE_0__.createRequire)(process.execPath)('node:http');
async function protocolOf(url) {
    return url.protocol === 'https:' ? Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 4708, 19)) : http;
}
function addressOf({ protocol, hostname, port }) {
    return { host: hostname.replace(/^\[|\]$/g, ''), port: port || (protocol === 'https:' ? '443' : '80') };
}


/***/ }),

/***/ 578:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R$: () => (/* binding */ matchingRefsPath),
/* harmony export */   bS: () => (/* binding */ comparePath),
/* harmony export */   i: () => (/* binding */ encodeRef)
/* harmony export */ });
function encodeRef(ref) {
    const encoded = encodeURIComponent(ref);
    return /(^|\/)\.{0,2}(\/|$)/.test(ref) ? encoded : encoded.replaceAll('%2F', '/');
}
function matchingRefsPath(start) {
    return `git/matching-refs/${encodeRef(start.replace(/\/$/, ''))}`;
}
function comparePath(base, head) {
    return `compare/${encodeRef(base)}...${encodeRef(head)}?per_page=1`;
}


/***/ }),

/***/ 6014:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pq: () => (/* binding */ json),
/* harmony export */   Qq: () => (/* binding */ text),
/* harmony export */   TH: () => (/* binding */ idOf),
/* harmony export */   VO: () => (/* binding */ listWith),
/* harmony export */   g2: () => (/* binding */ refList),
/* harmony export */   jb: () => (/* binding */ comparisonOf)
/* harmony export */ });
function json(body) {
    return JSON.parse(body.toString());
}
function text(value) {
    if (typeof value !== 'string')
        throw new TypeError('The reply lacks a field.');
    return value;
}
function idOf(object) {
    const id = text(object.sha);
    if (!/^[0-9a-f]{40,64}$/.test(id))
        throw new TypeError('The reply has no object id.');
    return id;
}
function parseList(source, key) {
    const list = JSON.parse(source);
    if (!Array.isArray(list))
        throw new TypeError('The reply is no list.');
    for (const item of list)
        text(item[key]);
    return list;
}
function listWith(key) {
    return (body) => parseList(body.toString(), key);
}
const BETWEEN_REFS = ',{"ref":';
const BATCH_BYTES = 2 ** 16;
function refList(body) {
    const refs = [];
    for (let start = 0, end = 0; end >= 0; start = end + 1) {
        end = body.indexOf(BETWEEN_REFS, start + BATCH_BYTES);
        const batch = end < 0 ? body.toString('utf8', start) : `${body.toString('utf8', start, end)}]`;
        for (const { ref, object } of parseList(start === 0 ? batch : `[${batch}`, 'ref')) {
            const target = object;
            refs.push({ ref, sha: target?.sha, type: target?.type });
        }
    }
    return refs;
}
const ORDERS = new Map([
    ['identical', 'same'],
    ['ahead', 'before'],
    ['behind', 'after'],
    ['diverged', 'apart'],
]);
function comparisonOf({ status, merge_base_commit: mergeBase }) {
    const order = ORDERS.get(status);
    if (!order)
        throw new TypeError('The status is unknown.');
    return { order, mergeBase: idOf(mergeBase) };
}


/***/ }),

/***/ 2400:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   av: () => (/* binding */ unusableProxy),
/* harmony export */   oB: () => (/* binding */ badRedirect),
/* harmony export */   vd: () => (/* binding */ proxyRefusal),
/* harmony export */   x$: () => (/* binding */ connectionFault)
/* harmony export */ });
/* harmony import */ var _text_quote_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(983);
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4684);


const UNTRUSTED = /SELF_SIGNED_CERT|^UNABLE_TO_(GET_ISSUER_CERT|VERIFY_LEAF_SIGNATURE)|^CERT_UNTRUSTED$/;
const INVALID = /^CERT_|^ERR_TLS_CERT_|^INVALID_(CA|PURPOSE)$/;
function connectionFault(error, peer, url, variable) {
    if (error instanceof _error_js__WEBPACK_IMPORTED_MODULE_1__/* .RouteError */ .cj)
        return error;
    const { code = '', message } = error;
    const at = `${peer} at ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(url.host)}`;
    const checkAddress = `Check ${variable}, and that this machine can reach that address.`;
    if (UNTRUSTED.test(code)) {
        return new _error_js__WEBPACK_IMPORTED_MODULE_1__/* .RouteError */ .cj({
            cause: `the certificate of ${at} is not trusted (${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(message)})`,
            cure: 'Set NODE_EXTRA_CA_CERTS to a PEM file with the certificate of the authority that signed it.',
        });
    }
    if (INVALID.test(code)) {
        return new _error_js__WEBPACK_IMPORTED_MODULE_1__/* .RouteError */ .cj({
            cause: `the certificate of ${at} is not valid (${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(message)})`,
            cure: `Check ${variable} and this machine's clock, or have the certificate replaced.`,
        });
    }
    if (code === 'ECONNREFUSED')
        return new _error_js__WEBPACK_IMPORTED_MODULE_1__/* .RouteError */ .cj({ cause: `${at} refused the connection`, cure: checkAddress });
    if (code === 'ENOTFOUND')
        return new _error_js__WEBPACK_IMPORTED_MODULE_1__/* .RouteError */ .cj({ cause: `the name of ${at} is not known`, cure: checkAddress });
    if (code === 'ERR_SSL_WRONG_VERSION_NUMBER' || (code === 'EPROTO' && message.includes('wrong version number'))) {
        return new _error_js__WEBPACK_IMPORTED_MODULE_1__/* .RouteError */ .cj({ cause: `${at} does not speak TLS`, cure: `Check the scheme and the port in ${variable}.` });
    }
    const cause = `${at} could not be reached (${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(message || code)})`;
    return new _error_js__WEBPACK_IMPORTED_MODULE_1__/* .RouteError */ .cj({ cause, cure: _error_js__WEBPACK_IMPORTED_MODULE_1__/* .CHECK_ROUTE */ .bD, isPassing: true });
}
function proxyRefusal(status, url, variable, target) {
    const at = `the proxy at ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(url.host)}`;
    if (status === 407) {
        const hasCredentials = url.username !== '' || url.password !== '';
        return new _error_js__WEBPACK_IMPORTED_MODULE_1__/* .RouteError */ .cj({
            cause: `${at} ${hasCredentials ? 'does not accept the' : 'asks for a'} user name and password (407)`,
            cure: `Set ${variable} to ${url.protocol}//USER:PASSWORD@HOST:PORT, with both percent-encoded.`,
        });
    }
    if (status >= 500 || status === 408 || status === 429) {
        const cause = `${at} could not connect to ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(target)} (${status})`;
        return new _error_js__WEBPACK_IMPORTED_MODULE_1__/* .RouteError */ .cj({ cause, cure: _error_js__WEBPACK_IMPORTED_MODULE_1__/* .CHECK_ROUTE */ .bD, isPassing: true });
    }
    return new _error_js__WEBPACK_IMPORTED_MODULE_1__/* .RouteError */ .cj({
        cause: `${at} refuses to connect to ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(target)} (${status})`,
        cure: 'Have the proxy allow that address, or list it in no_proxy.',
    });
}
function unusableProxy(variable) {
    return new _error_js__WEBPACK_IMPORTED_MODULE_1__/* .RouteError */ .cj({
        cause: `${variable} is not the address of an http or https proxy`,
        cure: 'Write it as http://HOST:PORT or http://USER:PASSWORD@HOST:PORT, with the password percent-encoded.',
    });
}
function badRedirect(how) {
    return new _error_js__WEBPACK_IMPORTED_MODULE_1__/* .RouteError */ .cj({ cause: `the request was redirected ${how}`, cure: 'Check GITHUB_API_URL.' });
}


/***/ }),

/***/ 5586:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  GitHubSource: () => (/* binding */ GitHubSource)
});

// EXTERNAL MODULE: ./.build/src/text/quote.js
var quote = __webpack_require__(983);
// EXTERNAL MODULE: ./.build/src/repository/github/error.js
var github_error = __webpack_require__(4684);
// EXTERNAL MODULE: ./node_modules/@actions/github/lib/github.js + 16 modules
var github = __webpack_require__(3267);
;// CONCATENATED MODULE: ./.build/src/repository/github/octokit.js

function openApi(baseUrl, token, fetch) {
    const quiet = () => undefined;
    const log = { debug: quiet, info: quiet, warn: quiet, error: quiet };
    const octokit = (0,github/* getOctokit */.Q)(token, { baseUrl, userAgent: 'version-ratchet', log });
    return async (path, accept, signal) => {
        const request = { fetch, log, signal, parseSuccessResponseBody: false };
        const response = await octokit.request(`GET ${path}`, { headers: { accept }, request });
        return { link: response.headers.link, body: response.data };
    };
}

// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(9456);
// EXTERNAL MODULE: ./.build/src/repository/github/http.js
var http = __webpack_require__(9476);
// EXTERNAL MODULE: ./.build/src/repository/github/route-error.js
var route_error = __webpack_require__(2400);
;// CONCATENATED MODULE: ./.build/src/repository/github/proxy.js

function isLoopback(hostname) {
    return hostname === 'localhost' || hostname.startsWith('127.') || hostname === '[::1]';
}
function isExempt({ protocol, hostname, port }, noProxy) {
    const names = [hostname, `${hostname}:${port || (protocol === 'https:' ? 443 : 80)}`];
    const covers = (entry) => entry === '*' || names.some((name) => name === entry || name.endsWith(entry.startsWith('.') ? entry : `.${entry}`));
    return noProxy.split(',').some((entry) => entry.trim() !== '' && covers(entry.trim().toLowerCase()));
}
function readProxy(variable, value) {
    const text = /^[a-z][a-z\d+.-]*:\/\//i.test(value) ? value : `http://${value}`;
    if (!URL.canParse(text))
        throw (0,route_error/* unusableProxy */.av)(variable);
    const url = new URL(text);
    const isMisread = `${url.pathname}${url.search}${url.hash}`.includes('@');
    if (isMisread || !/^https?:$/.test(url.protocol))
        throw (0,route_error/* unusableProxy */.av)(variable);
    return { url, variable };
}
function proxyFor(target, env) {
    if (isLoopback(target.hostname) || isExempt(target, env.no_proxy || env.NO_PROXY || ''))
        return undefined;
    for (const variable of target.protocol === 'https:' ? ['https_proxy', 'HTTPS_PROXY'] : ['http_proxy', 'HTTP_PROXY']) {
        const value = env[variable]?.trim();
        if (value)
            return readProxy(variable, value);
    }
    return undefined;
}

;// CONCATENATED MODULE: ./.build/src/repository/github/connection.js



const KEEP_ALIVE = { keepAlive: true, timeout: 5_000 };
async function openRoute(url, proxy) {
    const protocol = await (0,http/* protocolOf */.A)(url);
    const agent = new protocol.Agent(KEEP_ALIVE);
    if (proxy)
        await (await __webpack_require__.e(/* import() */ 74).then(__webpack_require__.bind(__webpack_require__, 9074))).tunnelThrough(proxy, agent, url);
    return { protocol, agent };
}
class Connections {
    #env;
    #routes = new Map();
    constructor(env) {
        this.#env = env;
    }
    async get(url, headers, signal) {
        const route = this.#routes.get(url.origin) ?? openRoute(url, proxyFor(url, this.#env));
        this.#routes.set(url.origin, route);
        const { protocol, agent } = await route;
        const path = url.pathname + url.search;
        const options = { ...(0,http/* addressOf */.c)(url), path, headers, agent, signal, tunnelSignal: signal };
        return new Promise((resolve, reject) => {
            const fail = (error) => {
                reject((0,route_error/* connectionFault */.x$)(error, "GitHub's API", url, 'GITHUB_API_URL'));
            };
            const request = protocol.request(options, resolve).on('error', fail);
            request.on('close', () => {
                reject(new Error('the connection was closed'));
            });
            request.end();
        });
    }
}

;// CONCATENATED MODULE: ./.build/src/repository/github/transport.js



const REDIRECTS = [301, 302, 303, 307, 308];
const MOST_REDIRECTS = 10;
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
    const { createGunzip } = await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 8522, 19));
    return (0,external_node_stream_.pipeline)(reply, createGunzip({ chunkSize: 2 ** 16 }), () => undefined);
}
async function fetched(url, reply) {
    const status = reply.statusCode ?? 0;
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
        throw (0,route_error/* badRedirect */.oB)('to something that is no web address');
    if (from.protocol === 'https:' && to.protocol === 'http:')
        throw (0,route_error/* badRedirect */.oB)('from https to plain http');
    return to;
}
function createFetch(env) {
    const connections = new Connections(env);
    return async (address, init) => {
        const headers = { ...init.headers, 'accept-encoding': 'gzip' };
        let url = new URL(address);
        for (let count = 0; count <= MOST_REDIRECTS; count++) {
            const reply = await connections.get(url, headers, init.signal);
            const { location } = reply.headers;
            if (location === undefined || !REDIRECTS.includes(reply.statusCode ?? 0))
                return fetched(url, reply);
            await readStart(reply);
            const next = follow(location, url);
            if (next.origin !== url.origin)
                delete headers.authorization;
            url = next;
        }
        throw (0,route_error/* badRedirect */.oB)(`more than ${MOST_REDIRECTS} times`);
    };
}

// EXTERNAL MODULE: ./.build/src/repository/repository.js
var repository = __webpack_require__(1822);
;// CONCATENATED MODULE: ./.build/src/repository/github/client.js




const SILENCE_MS = 11_000;
const PATIENCE_MS = 25_000;
const SHORT_PATIENCE_MS = 4_000;
const LAST_CHANCE_MS = 2_000;
const OPTIONAL_PATIENCE_MS = 3 * repository/* OPTIONAL_MS */.cA;
const BACKOFF_MS = [200, 800, 2_000];
function pause(ms) {
    return new Promise((resolve) => setTimeout(resolve, ms));
}
class GitHubClient {
    #send;
    #isOptional;
    #wastedMs = 0;
    constructor({ apiUrl, repository, token, env, cures }, memory) {
        this.repository = repository;
        this.cures = cures;
        this.#send = memory.shared('connections', () => openApi(apiUrl, token, createFetch(env)));
        this.#isOptional = memory.isOptional;
    }
    async get(request) {
        return (await this.#getWithRetries(request)).value;
    }
    async *pages(request) {
        const [path = ''] = request.path.split('?');
        const seen = new Set();
        for (let target = request.path;;) {
            seen.add(target);
            const { value, next } = await this.#getWithRetries({ ...request, path: target });
            yield value;
            if (next === undefined)
                return;
            target = path + next;
            if (value.length === 0 || seen.has(target))
                throw new github_error/* GitHubError */.y_(request.doing, github_error/* UNREADABLE */.mP);
        }
    }
    async #getWithRetries(request) {
        if (this.#isOptional && this.#wastedMs >= OPTIONAL_PATIENCE_MS)
            throw new github_error/* GitHubError */.y_(request.doing, github_error/* NOT_SENT */.FY);
        const deadline = Date.now() + (this.#isOptional ? repository/* OPTIONAL_MS */.cA : Infinity);
        for (let attempt = 0;; attempt++) {
            const started = Date.now();
            const silenceMs = Math.min(SILENCE_MS, Math.max(PATIENCE_MS - this.#wastedMs, LAST_CHANCE_MS), deadline - started);
            const outcome = await this.#getOnce(request, silenceMs);
            if ('value' in outcome) {
                this.#wastedMs = 0;
                return outcome;
            }
            if (!outcome.isPassing)
                throw new github_error/* GitHubError */.y_(request.doing, outcome);
            this.#wastedMs += Math.min(Date.now() - started, SILENCE_MS);
            const backoff = BACKOFF_MS[attempt];
            const wait = outcome.waitMs ?? backoff ?? 0;
            const isReplaceable = request.hasFallback === true && outcome.waitMs === undefined;
            const patience = isReplaceable ? SHORT_PATIENCE_MS : PATIENCE_MS - SHORT_PATIENCE_MS;
            const isLate = this.#wastedMs + wait >= patience || Date.now() + wait >= deadline;
            if (backoff === undefined || (isReplaceable && attempt > 0) || isLate)
                throw new github_error/* GitHubError */.y_(request.doing, outcome);
            this.#wastedMs += wait;
            await pause(wait);
        }
    }
    async #getOnce({ path, accept, decode }, silenceMs) {
        const controller = new AbortController();
        const silence = setTimeout(() => {
            controller.abort();
        }, silenceMs);
        let hasAnswered = false;
        try {
            const target = `/repos/${this.repository}/${path}`;
            const { body, link } = await this.#send(target, accept ?? 'application/vnd.github+json', controller.signal);
            hasAnswered = true;
            const chunks = [];
            let size = 0;
            for await (const chunk of body) {
                if (!this.#isOptional)
                    silence.refresh();
                chunks.push(chunk);
                size += chunk.length;
                if (size > repository/* LARGEST_LISTING */.yc)
                    return github_error/* OVERSIZED */.Sr;
            }
            controller.signal.throwIfAborted();
            const value = decode(Buffer.concat(chunks.splice(0), size));
            return value === undefined ? github_error/* UNREADABLE */.mP : { value, next: nextPage(link) };
        }
        catch (error) {
            if (controller.signal.aborted)
                return github_error/* SILENCE */.I7;
            return hasAnswered ? github_error/* UNREADABLE */.mP : (0,github_error/* failureOf */.g5)(error, this.cures);
        }
        finally {
            clearTimeout(silence);
        }
    }
}
function nextPage(link) {
    const url = /<([^<>]*)>;\s*rel="next"/.exec(link ?? '')?.[1];
    return url === undefined ? undefined : new URL(url).search;
}

// EXTERNAL MODULE: ./.build/src/repository/github/paths.js
var paths = __webpack_require__(578);
// EXTERNAL MODULE: ./.build/src/repository/github/replies.js
var replies = __webpack_require__(6014);
// EXTERNAL MODULE: ./.build/src/repository/github/tags.js
var tags = __webpack_require__(3901);
;// CONCATENATED MODULE: ./.build/src/repository/github/source.js







const WAITS_AFTER_404_MS = [250, 1_000];
const REVERSED = { same: 'same', before: 'after', after: 'before', apart: 'apart' };
function refOf(revision) {
    return typeof revision === 'string' ? revision : `refs/tags/${revision.tag}`;
}
function nameOf(revision) {
    return typeof revision === 'string' ? (0,repository/* shortId */.m_)(revision) : (0,quote/* quote */.hD)(revision.tag);
}
class GitHubSource {
    #commits;
    #comparisons;
    constructor(access, memory) {
        this.client = new GitHubClient(access, memory);
        this.tags = new tags/* GitHubTags */.Rz(this.client, memory);
        this.#commits = memory.answers('commits');
        this.#comparisons = memory.answers('comparisons');
    }
    listTags(prefix) {
        return this.tags.list(prefix);
    }
    listDrafts() {
        return (0,tags/* listDrafts */.dG)(this.client);
    }
    branchTip(branch) {
        const path = `git/ref/${(0,paths/* encodeRef */.i)(`heads/${branch}`)}`;
        return this.#commits.get(path, () => this.client.get({ doing: `find the branch ${(0,quote/* quote */.hD)(branch)}`, path, decode: (body) => (0,replies/* idOf */.TH)((0,replies/* json */.Pq)(body).object) }));
    }
    resolve(ref) {
        const path = `commits/${(0,paths/* encodeRef */.i)(ref.replace(/^(refs\/remotes\/)?origin\/|^refs\//, ''))}`;
        return this.#commits.get(path, () => this.client.get({
            doing: `find ${(0,quote/* quote */.hD)(ref)} in ${this.client.repository}`,
            path,
            accept: 'application/vnd.github.sha',
            decode: (body) => (0,replies/* idOf */.TH)({ sha: body.toString().trim() }),
        }));
    }
    async isAncestor(ancestor, descendant) {
        return (0,repository/* isContained */.uh)(await this.relate(ancestor, descendant));
    }
    async relate(a, b) {
        const isReversed = this.#comparisons.has(`${refOf(b)} ${refOf(a)}`);
        const [base, head] = isReversed ? [b, a] : [a, b];
        const { order, mergeBase } = await this.#comparisons.get(`${refOf(base)} ${refOf(head)}`, () => this.#compare(base, head));
        return { order: isReversed ? REVERSED[order] : order, mergeBase };
    }
    noteComparison(base, head, relation) {
        for (const key of [`${base} ${head}`, `${head} ${base}`])
            this.#comparisons.delete(key);
        void this.#comparisons.get(`${base} ${head}`, () => Promise.resolve(relation));
    }
    async #compare(base, head) {
        for (let attempt = 0;; attempt++) {
            const wait = WAITS_AFTER_404_MS[attempt];
            try {
                return await this.#request(base, head, wait === undefined);
            }
            catch (error) {
                if (!(error instanceof github_error/* GitHubError */.y_) || !(0,github_error/* hasStatus */.Ro)(error, 404))
                    throw error;
                if (/no common ancestor/i.test(error.failure.said ?? ''))
                    return repository/* UNRELATED */.PL;
                if (wait === undefined) {
                    if ((await this.#hasNoHistory(base)) || (await this.#hasNoHistory(head)))
                        return repository/* UNRELATED */.PL;
                    throw error;
                }
                await pause(wait);
            }
        }
    }
    async #request(base, head, isLastTry) {
        const doing = `compare ${nameOf(head)} with ${nameOf(base)}`;
        const path = (0,paths/* comparePath */.bS)(refOf(base), refOf(head));
        const decodeSecond = (body) => {
            const reply = (0,replies/* json */.Pq)(body);
            return Boolean(reply.status && reply.merge_base_commit) && (0,replies/* comparisonOf */.jb)(reply);
        };
        const second = !isLastTry && (await this.client.get({ doing, path: `${path}&page=2`, decode: decodeSecond }));
        return second || this.client.get({ doing, path, decode: (body) => (0,replies/* comparisonOf */.jb)((0,replies/* json */.Pq)(body)) });
    }
    async #hasNoHistory(revision) {
        if (typeof revision === 'string')
            return false;
        const peeled = this.tags.targetOf(revision.tag).then((target) => this.tags.peel(revision.tag, target));
        const type = (await (0,repository/* ifReadable */.G5)(peeled))?.type;
        return type === 'tree' || type === 'blob';
    }
}


/***/ }),

/***/ 3901:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Rz: () => (/* binding */ GitHubTags),
/* harmony export */   dG: () => (/* binding */ listDrafts),
/* harmony export */   xG: () => (/* binding */ mayPagesHelp)
/* harmony export */ });
/* harmony import */ var _text_quote_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(983);
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4684);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(578);
/* harmony import */ var _replies_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6014);
/* harmony import */ var _repository_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1822);





const DEEPEST_TAG = 10;
const MOST_RELEASES = 10_000;
const FEW_LOOKUPS = 8;
function mayPagesHelp(error) {
    return error instanceof _error_js__WEBPACK_IMPORTED_MODULE_1__/* .GitHubError */ .y_ && error.failure.isPassing === true && error.failure.waitMs === undefined;
}
function hasId(target) {
    return typeof target?.sha === 'string' && _repository_js__WEBPACK_IMPORTED_MODULE_3__/* .OBJECT_ID */ .SN.test(target.sha);
}
function targetFinder({ names, targets }) {
    let lookups = 0;
    const index = new Map();
    return (name) => {
        if (++lookups === FEW_LOOKUPS)
            names.forEach((each, at) => index.set(each, at));
        return targets[lookups < FEW_LOOKUPS ? names.indexOf(name) : (index.get(name) ?? -1)];
    };
}
class GitHubTags {
    #client;
    #refs;
    #annotations;
    #pagedListing;
    constructor(client, memory) {
        this.#client = client;
        this.#refs = memory.answers('tag refs');
        this.#annotations = memory.answers('annotations');
    }
    async list(prefix) {
        const doing = `list the tags of ${this.#client.repository}`;
        const listing = await listAtOnce(this.#client, doing, prefix).catch((error) => {
            if (!mayPagesHelp(error))
                throw error;
            return (this.#pagedListing ??= listByPage(this.#client, doing));
        });
        const targetOf = targetFinder(listing);
        return {
            names: listing.names,
            source: "GitHub's API",
            warnings: [],
            hasRemote: true,
            objectOf: (name) => {
                const target = targetOf(name);
                return hasId(target) && target.type !== undefined
                    ? { id: target.sha, isAnnotated: target.type === 'tag' }
                    : undefined;
            },
            gitNameOf: (name) => {
                const target = targetOf(name);
                return hasId(target) ? target.sha : undefined;
            },
            commitOf: async (name) => (0,_replies_js__WEBPACK_IMPORTED_MODULE_2__/* .idOf */ .TH)(await this.peel(name, targetOf(name))),
            isUnpushed: () => false,
            isMoved: () => Promise.resolve(false),
        };
    }
    targetOf(name) {
        const decode = (body) => {
            const object = (0,_replies_js__WEBPACK_IMPORTED_MODULE_2__/* .json */ .Pq)(body).object;
            return { sha: (0,_replies_js__WEBPACK_IMPORTED_MODULE_2__/* .idOf */ .TH)(object), type: (0,_replies_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq)(object.type) };
        };
        const request = { doing: `find the tag ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(name)}`, path: `git/ref/${(0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .encodeRef */ .i)(`tags/${name}`)}`, decode };
        return this.#refs.get(name, () => this.#client.get(request));
    }
    annotation(name, id) {
        const decode = (body) => {
            const annotation = (0,_replies_js__WEBPACK_IMPORTED_MODULE_2__/* .json */ .Pq)(body);
            return annotation.object ? annotation : undefined;
        };
        const request = { doing: `read the tag ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(name)}`, path: `git/tags/${id}`, decode };
        return this.#annotations.get(id, () => this.#client.get(request));
    }
    async peel(name, start) {
        let target = start;
        for (let depth = 0; depth < DEEPEST_TAG && hasId(target); depth++) {
            if (target.type !== 'tag')
                return target;
            target = (await this.annotation(name, target.sha)).object;
        }
        throw new _error_js__WEBPACK_IMPORTED_MODULE_1__/* .GitHubError */ .y_(`find the commit of the tag ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(name)}`, _error_js__WEBPACK_IMPORTED_MODULE_1__/* .UNREADABLE */ .mP);
    }
}
async function listAtOnce(client, doing, prefix) {
    const listing = { names: [], targets: [] };
    const path = (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .matchingRefsPath */ .R$)(`tags/${prefix}`);
    for await (const page of client.pages({ doing, path, decode: _replies_js__WEBPACK_IMPORTED_MODULE_2__/* .refList */ .g2, hasFallback: true })) {
        for (const item of page) {
            const name = (0,_repository_js__WEBPACK_IMPORTED_MODULE_3__/* .tagOfRef */ .DC)(item.ref);
            if (name !== undefined)
                add(listing, name, item);
        }
    }
    return listing;
}
async function listByPage(client, doing) {
    const listing = { names: [], targets: [] };
    for await (const page of client.pages({ doing, path: 'tags?per_page=100', decode: (0,_replies_js__WEBPACK_IMPORTED_MODULE_2__/* .listWith */ .VO)('name') })) {
        for (const { name, commit } of page)
            add(listing, name, commit);
    }
    return listing;
}
function add({ names, targets }, name, target) {
    if (names.push(name) > _repository_js__WEBPACK_IMPORTED_MODULE_3__/* .MOST_TAGS */ ._h)
        throw (0,_repository_js__WEBPACK_IMPORTED_MODULE_3__/* .tooManyTags */ .Z7)();
    targets.push(target);
}
function orEmpty(value) {
    return typeof value === 'string' ? value : '';
}
async function listDrafts(client) {
    const request = {
        doing: `list the releases of ${client.repository}`,
        path: 'releases?per_page=100',
        decode: (0,_replies_js__WEBPACK_IMPORTED_MODULE_2__/* .listWith */ .VO)('tag_name'),
    };
    const drafts = [];
    const published = new Set();
    let count = 0;
    try {
        for await (const page of client.pages(request)) {
            for (const { draft, prerelease, name, tag_name: tag, target_commitish: target } of page) {
                if (draft !== true)
                    published.add(tag);
                else
                    drafts.push({ tag, title: orEmpty(name), target: orEmpty(target), isPrerelease: prerelease === true });
            }
            count += page.length;
            if (count > MOST_RELEASES)
                return { drafts, published, isWhole: false };
        }
    }
    catch (error) {
        if (count > 0 && (0,_error_js__WEBPACK_IMPORTED_MODULE_1__/* .hasStatus */ .Ro)(error, 422))
            return { drafts, published, isWhole: false };
        throw error;
    }
    return { drafts, published, isWhole: true };
}


/***/ })

};
;