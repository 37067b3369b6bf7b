'use strict';

const main = require('./index.js');

const TRY_AGAIN = 'Run the check again; if it keeps failing, see whether GitHub is having an outage.';
const CHECK_ROUTE = 'Run the check again; if it keeps failing, check GITHUB_API_URL and any proxy on the way.';
class GitHubError extends main.RepositoryError {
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
    return typeof data?.message === 'string' && data.message !== '' ? `${status} (${main.quote(data.message)})` : `${status}`;
}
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
                cause: `the token was refused access (403, ${main.quote(said)})`,
                cure: 'Grant the job "contents: read". If it has that, lift the restriction that GitHub names.',
            };
        case 404:
            return {
                status,
                cause: `it does not exist, or the token cannot see it (${status})`,
                cure: 'Check the name, and that the token has "contents: read" on this repository.',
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
                cure: 'If GitHub does not know the commit, check its name and push it. Otherwise check out the repository with "fetch-depth: 0", so that git can answer.',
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
function failureOf(error) {
    const { response, message = '', cause } = error;
    if (cause instanceof RouteError)
        return cause.failure;
    if (response)
        return refusal(response, message.replace(/ - https:\S+$/, ''));
    if (cause?.code === 'ERR_INVALID_URL')
        return BAD_ADDRESS;
    return { cause: `GitHub's API could not be reached (${main.quote(message)})`, cure: CHECK_ROUTE, isPassing: true };
}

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
function comparisonOf({ status, merge_base_commit: mergeBase }) {
    if (!['ahead', 'behind', 'identical', 'diverged'].includes(text(status)))
        throw new TypeError('The status is unknown.');
    return {
        mergeBase: idOf(mergeBase),
        headHasBase: status === 'ahead' || status === 'identical',
        baseHasHead: status === 'behind' || status === 'identical',
    };
}

const DEEPEST_TAG = 10;
const MOST_RELEASES = 10_000;
const FEW_LOOKUPS = 8;
function mayPagesHelp(error) {
    return error instanceof GitHubError && error.failure.isPassing === true && error.failure.waitMs === undefined;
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
    #refs = new Map();
    #annotations = new Map();
    #pagedListing;
    constructor(client) {
        this.#client = client;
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
                return target?.type === undefined ? undefined : { id: idOf(target), isAnnotated: target.type === 'tag' };
            },
            commitOf: async (name) => idOf(await this.peel(name, targetOf(name))),
            isUnpushed: () => false,
            isMoved: () => Promise.resolve(false),
        };
    }
    targetOf(name) {
        const decode = (body) => {
            const object = json(body).object;
            return { sha: idOf(object), type: text(object.type) };
        };
        const request = { doing: `find the tag ${main.quote(name)}`, path: `git/ref/${encodeRef(`tags/${name}`)}`, decode };
        return main.remember(this.#refs, name, () => this.#client.get(request));
    }
    annotation(name, id) {
        const decode = (body) => {
            const annotation = json(body);
            return annotation.object ? annotation : undefined;
        };
        const request = { doing: `read the tag ${main.quote(name)}`, path: `git/tags/${id}`, decode };
        return main.remember(this.#annotations, id, () => this.#client.get(request));
    }
    async peel(name, start) {
        let target = start;
        for (let depth = 0; depth < DEEPEST_TAG && typeof target?.sha === 'string'; depth++) {
            if (target.type !== 'tag')
                return target;
            target = (await this.annotation(name, idOf(target))).object;
        }
        throw new GitHubError(`find the commit of the tag ${main.quote(name)}`, UNREADABLE);
    }
}
async function listAtOnce(client, doing, prefix) {
    const listing = { names: [], targets: [] };
    const path = matchingRefsPath(`tags/${prefix}`);
    for await (const page of client.pages({ doing, path, decode: refList, hasFallback: true })) {
        for (const item of page) {
            const name = main.tagOfRef(item.ref);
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
    if (names.push(name) > main.MOST_TAGS)
        throw main.tooManyTags();
    targets.push(target);
}
async function listDrafts(client) {
    const request = {
        doing: `list the releases of ${client.repository}`,
        path: 'releases?per_page=100',
        decode: listWith('tag_name'),
    };
    const drafts = [];
    const published = new Set();
    let count = 0;
    try {
        for await (const page of client.pages(request)) {
            for (const { draft, prerelease, tag_name: tag, target_commitish: target } of page) {
                if (draft !== true)
                    published.add(tag);
                else
                    drafts.push({ tag, target: typeof target === 'string' ? target : '', isPrerelease: prerelease === true });
            }
            count += page.length;
            if (count > MOST_RELEASES)
                return { drafts, published, isWhole: false };
        }
    }
    catch (error) {
        if (count > 0 && hasStatus(error, 422))
            return { drafts, published, isWhole: false };
        throw error;
    }
    return { drafts, published, isWhole: true };
}

exports.CHECK_ROUTE = CHECK_ROUTE;
exports.GitHubError = GitHubError;
exports.GitHubTags = GitHubTags;
exports.OVERSIZED = OVERSIZED;
exports.RouteError = RouteError;
exports.SILENCE = SILENCE;
exports.UNREADABLE = UNREADABLE;
exports.comparePath = comparePath;
exports.comparisonOf = comparisonOf;
exports.encodeRef = encodeRef;
exports.failureOf = failureOf;
exports.hasStatus = hasStatus;
exports.idOf = idOf;
exports.json = json;
exports.listDrafts = listDrafts;
exports.listWith = listWith;
exports.matchingRefsPath = matchingRefsPath;
exports.mayPagesHelp = mayPagesHelp;
exports.refList = refList;
exports.text = text;
