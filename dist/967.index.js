"use strict";
exports.id = 967;
exports.ids = [967];
exports.modules = {

/***/ 7967:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  GitHubSource: () => (/* binding */ GitHubSource)
});

// EXTERNAL MODULE: ./.build/src/manifest/error.js
var error = __webpack_require__(4688);
// EXTERNAL MODULE: ./.build/src/text/quote.js
var quote = __webpack_require__(1192);
// EXTERNAL MODULE: ./.build/node_modules/@actions/github/lib/github.js + 22 modules
var github = __webpack_require__(8408);
// EXTERNAL MODULE: ./.build/src/repository/repository.js
var repository = __webpack_require__(3419);
;// CONCATENATED MODULE: ./.build/src/repository/github/error.js


const TRY_AGAIN = 'Run the check again; if it keeps failing, see whether GitHub is having an outage.';
const CHECK_ROUTE = 'Run the check again; if it keeps failing, check GITHUB_API_URL and any proxy on the way.';
class GitHubError extends repository/* RepositoryError */.pU {
    constructor(doing, failure) {
        super(`Cannot ${doing}: ${failure.cause}.`, failure.cure, failure.isPassing);
        this.name = 'GitHubError';
        this.failure = failure;
    }
}
function hasStatus(error, ...statuses) {
    return error instanceof GitHubError && statuses.includes(error.failure.status ?? 0);
}
const SILENCE = { cause: "GitHub's API did not answer in time", cure: CHECK_ROUTE, isPassing: true };
const UNREADABLE = {
    cause: "the reply was cut off, or was not from GitHub's API",
    cure: CHECK_ROUTE,
    isPassing: true,
};
const OVERSIZED = {
    cause: 'the reply is larger than that of 1,000,000 tags, which is the limit',
    cure: 'Narrow the listing with "tag-prefix".',
};
function rateLimit({ status, headers }) {
    const cause = `the token has hit GitHub's rate limit (${status})`;
    const reset = headers['x-ratelimit-remaining'] === '0' ? Number(headers['x-ratelimit-reset']) * 1000 - Date.now() : NaN;
    const waitMs = Math.max([Number(headers['retry-after']) * 1000, reset].find(Number.isFinite) ?? 60_000, 0);
    const cure = `Run the check again in ${Math.max(Math.ceil(waitMs / 60_000), 1)} min, or check out the repository and set "tags-from" to git.`;
    return { cause, cure, status, isPassing: true, waitMs };
}
function refusal(response, said) {
    const { status, headers } = response;
    const isLimited = headers['x-ratelimit-remaining'] === '0' || 'retry-after' in headers || /rate limit/i.test(said);
    if (status === 429 || (status === 403 && isLimited))
        return rateLimit(response);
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
                cause: `the token was refused access (403, ${(0,quote/* quote */.hD)(said)})`,
                cure: 'Grant the job "contents: read". If it has that, lift the restriction that GitHub names.',
            };
        case 422:
        case 404:
            return {
                status,
                cause: `it does not exist, or the token cannot see it (${status})`,
                cure: 'Check the name, and that the token has "contents: read" on this repository.',
            };
        case 409:
            return {
                status,
                cause: 'the repository is empty or not yet available (409)',
                cure: 'Push a commit, or run the check again in a moment.',
            };
        default:
            return { status, cause: `GitHub answered ${status}`, cure: TRY_AGAIN, isPassing: status >= 500 || status === 408 };
    }
}
function failureOf(error) {
    const { response, message = '' } = error;
    if (response)
        return refusal(response, message.replace(/ - https:\S+$/, ''));
    return { cause: `GitHub's API could not be reached (${(0,quote/* quote */.hD)(message)})`, cure: CHECK_ROUTE, isPassing: true };
}

;// CONCATENATED MODULE: ./.build/src/repository/github/client.js



const SILENCE_MS = 11_000;
const PATIENCE_MS = 25_000;
const SHORT_PATIENCE_MS = 4_000;
const BACKOFF_MS = [200, 800, 2_000];
class GitHubClient {
    #octokit;
    #wastedMs = 0;
    #lastFailure = SILENCE;
    constructor({ apiUrl, repository, token }) {
        const quiet = () => undefined;
        const log = { debug: quiet, info: quiet, warn: quiet, error: quiet };
        this.repository = repository;
        this.#octokit = (0,github/* getOctokit */.Q)(token, { baseUrl: apiUrl, userAgent: 'version-ratchet', log });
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
                throw new GitHubError(request.doing, UNREADABLE);
        }
    }
    async #getWithRetries(request) {
        for (let attempt = 0; PATIENCE_MS - this.#wastedMs > SHORT_PATIENCE_MS; attempt++) {
            const started = Date.now();
            const outcome = await this.#getOnce(request, Math.min(SILENCE_MS, PATIENCE_MS - this.#wastedMs));
            if ('value' in outcome) {
                this.#wastedMs = 0;
                return outcome;
            }
            if (!outcome.isPassing)
                throw new GitHubError(request.doing, outcome);
            this.#lastFailure = outcome;
            this.#wastedMs += Math.min(Date.now() - started, SILENCE_MS);
            const backoff = BACKOFF_MS[attempt];
            const wait = outcome.waitMs ?? backoff ?? 0;
            const isReplaceable = request.hasFallback === true && outcome.waitMs === undefined;
            const patience = isReplaceable ? SHORT_PATIENCE_MS : PATIENCE_MS - SHORT_PATIENCE_MS;
            if (backoff === undefined || (isReplaceable && attempt > 0) || this.#wastedMs + wait >= patience)
                break;
            this.#wastedMs += wait;
            await new Promise((resolve) => setTimeout(resolve, wait));
        }
        throw new GitHubError(request.doing, this.#lastFailure);
    }
    async #getOnce({ path, accept, decode }, silenceMs) {
        const controller = new AbortController();
        const silence = setTimeout(() => {
            controller.abort();
        }, silenceMs);
        let hasAnswered = false;
        try {
            const response = await this.#octokit.request(`GET /repos/${this.repository}/${path}`, {
                headers: { accept: accept ?? 'application/vnd.github+json' },
                request: { signal: controller.signal, parseSuccessResponseBody: false },
            });
            hasAnswered = true;
            const chunks = [];
            let size = 0;
            for await (const chunk of response.data) {
                silence.refresh();
                chunks.push(chunk);
                size += chunk.length;
                if (size > repository/* LARGEST_LISTING */.yc)
                    return OVERSIZED;
            }
            const value = decode(Buffer.concat(chunks.splice(0), size));
            return value === undefined ? UNREADABLE : { value, next: nextPage(response.headers.link) };
        }
        catch (error) {
            if (controller.signal.aborted)
                return SILENCE;
            return hasAnswered ? UNREADABLE : failureOf(error);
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

;// CONCATENATED MODULE: ./.build/src/repository/github/replies.js
function json(body) {
    return JSON.parse(body.toString());
}
function replies_text(value) {
    if (typeof value !== 'string')
        throw new TypeError('The reply lacks a field.');
    return value;
}
function idOf(object) {
    const id = replies_text(object.sha);
    if (!/^[0-9a-f]{40,64}$/.test(id))
        throw new TypeError('The reply has no object id.');
    return id;
}
function parseList(source, key) {
    const list = JSON.parse(source);
    if (!Array.isArray(list))
        throw new TypeError('The reply is no list.');
    for (const item of list)
        replies_text(item[key]);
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

;// CONCATENATED MODULE: ./.build/src/repository/github/tags.js




const DEEPEST_TAG = 10;
const MOST_RELEASES = 10_000;
async function listGitHubTags(client, prefix) {
    const doing = `list the tags of ${client.repository}`;
    const { names, targets } = await listAtOnce(client, doing, prefix).catch((error) => {
        const mayHelp = error instanceof GitHubError && error.failure.isPassing && error.failure.waitMs === undefined;
        if (!mayHelp)
            throw error;
        return listByPage(client, doing);
    });
    return {
        names,
        source: "GitHub's API",
        warnings: [],
        commitOf: (name) => peel(client, name, targets[names.indexOf(name)]),
        isUnpushed: () => false,
        isMoved: () => Promise.resolve(false),
    };
}
async function listAtOnce(client, doing, prefix) {
    const listing = { names: [], targets: [] };
    const path = `git/matching-refs/${encodeURIComponent(prefix === '' ? 'tags' : `tags/${prefix}`)}`;
    for await (const page of client.pages({ doing, path, decode: refList, hasFallback: true })) {
        for (const item of page) {
            const name = (0,repository/* tagOfRef */.DC)(item.ref);
            if (name !== undefined)
                add(listing, name, item);
        }
    }
    return listing;
}
async function listByPage(client, doing) {
    const listing = { names: [], targets: [] };
    for await (const page of client.pages({ doing, path: 'tags?per_page=100', decode: listWith('name') })) {
        for (const { name, commit } of page)
            add(listing, name, commit);
    }
    return listing;
}
function add({ names, targets }, name, target) {
    if (names.push(name) > repository/* MOST_TAGS */._h)
        throw (0,repository/* tooManyTags */.Z7)();
    targets.push(target);
}
async function peel(client, name, start) {
    const doing = `find the commit of the tag ${(0,quote/* quote */.hD)(name)}`;
    let target = start;
    for (let depth = 0; depth < DEEPEST_TAG && typeof target?.sha === 'string'; depth++) {
        const id = idOf(target);
        if (target.type !== 'tag')
            return id;
        target = await client.get({
            doing,
            path: `git/tags/${id}`,
            decode: (body) => json(body).object,
        });
    }
    throw new GitHubError(doing, UNREADABLE);
}
async function listDrafts(client) {
    const request = {
        doing: `list the releases of ${client.repository}`,
        path: 'releases?per_page=100',
        decode: listWith('tag_name'),
    };
    const drafts = [];
    let count = 0;
    try {
        for await (const page of client.pages(request)) {
            for (const { draft, tag_name: tag, target_commitish: target } of page) {
                if (draft === true)
                    drafts.push({ tag, target: typeof target === 'string' ? target : '' });
            }
            count += page.length;
            if (count > MOST_RELEASES)
                return { drafts, isWhole: false };
        }
    }
    catch (error) {
        if (count > 0 && hasStatus(error, 422))
            return { drafts, isWhole: false };
        throw error;
    }
    return { drafts, isWhole: true };
}

;// CONCATENATED MODULE: ./.build/src/repository/github/source.js







const IS_ANCESTOR = { ahead: true, identical: true, behind: false, diverged: false };
function contentsRequest(commit, path) {
    const encoded = path.split('/').filter(Boolean).map(encodeURIComponent);
    return {
        doing: `read ${path === '' ? 'the files' : (0,quote/* quote */.hD)(path)} at ${(0,repository/* shortId */.m_)(commit)}`,
        path: `${['contents', ...encoded].join('/')}?ref=${encodeURIComponent(commit)}`,
    };
}
function comparePath(base, head) {
    return `compare/${encodeURIComponent(base)}...${encodeURIComponent(head)}?per_page=1`;
}
function decodeEntry(body) {
    const entry = json(body);
    if (Array.isArray(entry))
        return { type: 'dir' };
    if (replies_text(entry.type) === 'file')
        replies_text(entry.content);
    return entry;
}
class GitHubSource {
    #client;
    #readableCommits = new Set();
    constructor(access) {
        this.#client = new GitHubClient(access);
    }
    listTags(prefix) {
        return listGitHubTags(this.#client, prefix);
    }
    listDrafts() {
        return listDrafts(this.#client);
    }
    branchTip(branch) {
        const path = `git/ref/${encodeURIComponent(`heads/${branch}`)}`;
        return this.#client.get({
            doing: `find the branch ${(0,quote/* quote */.hD)(branch)}`,
            path,
            decode: (body) => idOf(json(body).object),
        });
    }
    resolve(ref) {
        return this.#client.get({
            doing: `find ${(0,quote/* quote */.hD)(ref)} in ${this.#client.repository}`,
            path: `commits/${encodeURIComponent(ref.replace(/^(refs\/remotes\/)?origin\/|^refs\//, ''))}`,
            accept: 'application/vnd.github.sha',
            decode: (body) => idOf({ sha: body.toString().trim() }),
        });
    }
    async isAncestor(ancestor, commit) {
        const base = typeof ancestor === 'string' ? ancestor : `refs/tags/${ancestor.tag}`;
        try {
            return await this.#client.get({
                doing: `read the history of ${(0,repository/* shortId */.m_)(commit)}`,
                path: comparePath(base, commit),
                decode: (body) => IS_ANCESTOR[replies_text(json(body).status)],
            });
        }
        catch (error) {
            if (!hasStatus(error, 404))
                throw error;
            await this.resolve(commit);
            await this.resolve(base);
            return false;
        }
    }
    mergeBase(a, b) {
        const doing = `find where ${(0,repository/* shortId */.m_)(a)} branched from ${(0,repository/* shortId */.m_)(b)}`;
        return this.#client.get({ doing, path: comparePath(b, a), decode: (body) => idOf(json(body).merge_base_commit) });
    }
    filesAt(commit) {
        return { read: (path) => this.#read(commit, path), list: (directory) => this.#list(commit, directory) };
    }
    async #contents(commit, path, decode) {
        try {
            const value = await this.#client.get({ ...contentsRequest(commit, path), decode });
            this.#readableCommits.add(commit);
            return value;
        }
        catch (error) {
            if (!hasStatus(error, 404) || path === '')
                throw error;
            if (!this.#readableCommits.has(commit))
                await this.#list(commit, '');
            return undefined;
        }
    }
    async #list(commit, directory) {
        return (await this.#contents(commit, directory, listWith('name')))?.map((entry) => entry.name) ?? [];
    }
    async #read(commit, path) {
        const entry = await this.#contents(commit, path, decodeEntry);
        if (!entry)
            return undefined;
        if (entry.type === 'symlink')
            throw (0,error/* outside */.qY)(path);
        if (entry.type !== 'file')
            return undefined;
        if (Number(entry.size) > error/* LARGEST_FILE */.K7)
            throw (0,error/* tooLarge */.g$)(path);
        if (entry.encoding === 'base64')
            return Buffer.from(replies_text(entry.content), 'base64');
        const decode = (body) => (body.length === entry.size ? body : undefined);
        return this.#client.get({ ...contentsRequest(commit, path), accept: 'application/vnd.github.raw+json', decode });
    }
}


/***/ })

};
;