// History and files, from GitHub's API. A 404 there can mean "no such thing", "no such commit" or "no access",
// so each one is confirmed by a request that succeeds before it counts as an answer.
import { LARGEST_FILE, outside, tooLarge } from '../../manifest/error.js';
import { quote } from '../../text/quote.js';
import { GitHubClient } from './client.js';
import { hasStatus } from './error.js';
import { idOf, json, listWith, text } from './replies.js';
import { listDrafts, listGitHubTags } from './tags.js';
import { shortId } from '../repository.js';
/** What `compare` says of its second commit, and whether the first is then an ancestor of it. */
const IS_ANCESTOR = { ahead: true, identical: true, behind: false, diverged: false };
function contentsRequest(commit, path) {
    const encoded = path.split('/').filter(Boolean).map(encodeURIComponent);
    return {
        doing: `read ${path === '' ? 'the files' : quote(path)} at ${shortId(commit)}`,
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
    if (text(entry.type) === 'file')
        text(entry.content);
    return entry;
}
export class GitHubSource {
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
            doing: `find the branch ${quote(branch)}`,
            path,
            decode: (body) => idOf(json(body).object),
        });
    }
    resolve(ref) {
        return this.#client.get({
            doing: `find ${quote(ref)} in ${this.#client.repository}`,
            path: `commits/${encodeURIComponent(ref.replace(/^(refs\/remotes\/)?origin\/|^refs\//, ''))}`,
            accept: 'application/vnd.github.sha',
            decode: (body) => idOf({ sha: body.toString().trim() }),
        });
    }
    async isAncestor(ancestor, commit) {
        // The full name spares the requests that peel an annotated tag, and no branch can be mistaken for it.
        const base = typeof ancestor === 'string' ? ancestor : `refs/tags/${ancestor.tag}`;
        try {
            return await this.#client.get({
                doing: `read the history of ${shortId(commit)}`,
                path: comparePath(base, commit),
                decode: (body) => IS_ANCESTOR[text(json(body).status)],
            });
        }
        catch (error) {
            if (!hasStatus(error, 404))
                throw error;
            // If both ends exist, their histories are unrelated.
            await this.resolve(commit);
            await this.resolve(base);
            return false;
        }
    }
    mergeBase(a, b) {
        const doing = `find where ${shortId(a)} branched from ${shortId(b)}`;
        return this.#client.get({ doing, path: comparePath(b, a), decode: (body) => idOf(json(body).merge_base_commit) });
    }
    filesAt(commit) {
        return { read: (path) => this.#read(commit, path), list: (directory) => this.#list(commit, directory) };
    }
    /** `undefined` when the commit can be read, and has nothing at that path. */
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
        // GitHub follows a link that ends at a file of the repository, and shows any other as a link.
        if (entry.type === 'symlink')
            throw outside(path);
        if (entry.type !== 'file')
            return undefined;
        if (Number(entry.size) > LARGEST_FILE)
            throw tooLarge(path);
        if (entry.encoding === 'base64')
            return Buffer.from(text(entry.content), 'base64');
        // Past 1 MB the content comes only raw.
        const decode = (body) => (body.length === entry.size ? body : undefined);
        return this.#client.get({ ...contentsRequest(commit, path), accept: 'application/vnd.github.raw+json', decode });
    }
}
