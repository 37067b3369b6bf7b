// Tags and draft releases, from GitHub's API.
import { quote } from '../../text/quote.js';
import { GitHubError, hasStatus, UNREADABLE } from './error.js';
import { idOf, json, listWith, refList } from './replies.js';
import { MOST_TAGS, tagOfRef, tooManyTags } from '../repository.js';
/** Git lets a tag point at a tag, but nobody goes deeper than this. */
const DEEPEST_TAG = 10;
const MOST_RELEASES = 10_000;
/** The tags that start with `prefix`, and perhaps others. */
export async function listGitHubTags(client, prefix) {
    const doing = `list the tags of ${client.repository}`;
    const { names, targets } = await listAtOnce(client, doing, prefix).catch((error) => {
        // GitHub gives up on the single request somewhere past 20,000 tags. A rate limit would stop the pages too.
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
async function peel(client, name, start) {
    const doing = `find the commit of the tag ${quote(name)}`;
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
/** GitHub shows drafts only to a token that may push, and says nothing of those it hides. */
export async function listDrafts(client) {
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
        // Paging ends in a 422 after 1,000 or 10,000 releases.
        if (count > 0 && hasStatus(error, 422))
            return { drafts, isWhole: false };
        throw error;
    }
    return { drafts, isWhole: true };
}
