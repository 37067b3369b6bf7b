// Tags and draft releases, from GitHub's API.
import { quote } from '../../text/quote.js';
import { GitHubError, hasStatus, UNREADABLE } from './error.js';
import { encodeRef, matchingRefsPath } from './paths.js';
import { idOf, json, listWith, refList, text } from './replies.js';
import { MOST_TAGS, remember, tagOfRef, tooManyTags } from '../repository.js';
/** Git lets a tag point at a tag, but nobody goes deeper than this. */
const DEEPEST_TAG = 10;
const MOST_RELEASES = 10_000;
/** An index of the names costs more than this many searches, and most checks make fewer. */
const FEW_LOOKUPS = 8;
/** GitHub gives up on a single request somewhere past 20,000 refs. A rate limit would stop the pages too. */
export function mayPagesHelp(error) {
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
export class GitHubTags {
    #client;
    #refs = new Map();
    #annotations = new Map();
    #pagedListing;
    constructor(client) {
        this.#client = client;
    }
    /** The tags that start with `prefix`, and perhaps others. */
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
    /** What the tag's ref holds. */
    targetOf(name) {
        const decode = (body) => {
            const object = json(body).object;
            return { sha: idOf(object), type: text(object.type) };
        };
        const request = { doing: `find the tag ${quote(name)}`, path: `git/ref/${encodeRef(`tags/${name}`)}`, decode };
        return remember(this.#refs, name, () => this.#client.get(request));
    }
    /** The object `id` of the annotated tag `name`. */
    annotation(name, id) {
        const decode = (body) => {
            const annotation = json(body);
            return annotation.object ? annotation : undefined;
        };
        const request = { doing: `read the tag ${quote(name)}`, path: `git/tags/${id}`, decode };
        return remember(this.#annotations, id, () => this.#client.get(request));
    }
    /** What lies behind any annotated tags. */
    async peel(name, start) {
        let target = start;
        for (let depth = 0; depth < DEEPEST_TAG && typeof target?.sha === 'string'; depth++) {
            if (target.type !== 'tag')
                return target;
            target = (await this.annotation(name, idOf(target))).object;
        }
        throw new GitHubError(`find the commit of the tag ${quote(name)}`, UNREADABLE);
    }
}
async function listAtOnce(client, doing, prefix) {
    const listing = { names: [], targets: [] };
    const path = matchingRefsPath(`tags/${prefix}`);
    for await (const page of client.pages({ doing, path, decode: refList, hasFallback: true })) {
        for (const item of page) {
            const name = tagOfRef(item.ref);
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
    if (names.push(name) > MOST_TAGS)
        throw tooManyTags();
    targets.push(target);
}
/** GitHub shows drafts only to a token that may push, and says nothing of those it hides. */
export async function listDrafts(client) {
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
        // Paging ends in a 422 after 1,000 or 10,000 releases.
        if (count > 0 && hasStatus(error, 422))
            return { drafts, published, isWhole: false };
        throw error;
    }
    return { drafts, published, isWhole: true };
}
