// Refs and history, from GitHub's API. A 404 there can mean "no such thing", "no such commit" or "no access",
// so each one is confirmed by a request that succeeds before it counts as an answer.
import { quote } from '../../text/quote.js';
import { GitHubClient } from './client.js';
import { hasStatus } from './error.js';
import { comparePath, encodeRef } from './paths.js';
import { comparisonOf, idOf, json } from './replies.js';
import { GitHubTags, listDrafts } from './tags.js';
import { remember, shortId } from '../repository.js';
/** The full name spares the requests that peel an annotated tag, and no branch can be mistaken for it. */
function refOf(revision) {
    return typeof revision === 'string' ? revision : `refs/tags/${revision.tag}`;
}
function nameOf(revision) {
    return typeof revision === 'string' ? shortId(revision) : quote(revision.tag);
}
export class GitHubSource {
    #commits = new Map();
    /** By `BASE HEAD`. */
    #comparisons = new Map();
    constructor(access) {
        this.client = new GitHubClient(access);
        this.tags = new GitHubTags(this.client);
    }
    listTags(prefix) {
        return this.tags.list(prefix);
    }
    listDrafts() {
        return listDrafts(this.client);
    }
    branchTip(branch) {
        const path = `git/ref/${encodeRef(`heads/${branch}`)}`;
        return remember(this.#commits, path, () => this.client.get({ doing: `find the branch ${quote(branch)}`, path, decode: (body) => idOf(json(body).object) }));
    }
    resolve(ref) {
        const path = `commits/${encodeRef(ref.replace(/^(refs\/remotes\/)?origin\/|^refs\//, ''))}`;
        return remember(this.#commits, path, () => this.client.get({
            doing: `find ${quote(ref)} in ${this.client.repository}`,
            path,
            accept: 'application/vnd.github.sha',
            decode: (body) => idOf({ sha: body.toString().trim() }),
        }));
    }
    async isAncestor(ancestor, descendant) {
        return (await this.#compare(ancestor, descendant)).headHasBase;
    }
    async mergeBase(a, b) {
        return (await this.#compare(b, a)).mergeBase;
    }
    /** For a request that learnt it on the way. */
    noteComparison(base, head, comparison) {
        this.#comparisons.set(`${base} ${head}`, Promise.resolve(comparison));
    }
    async #compare(base, head) {
        const reverse = this.#comparisons.get(`${refOf(head)} ${refOf(base)}`);
        if (!reverse)
            return remember(this.#comparisons, `${refOf(base)} ${refOf(head)}`, () => this.#request(base, head));
        const { mergeBase, headHasBase, baseHasHead } = await reverse;
        return { mergeBase, headHasBase: baseHasHead, baseHasHead: headHasBase };
    }
    async #request(base, head) {
        try {
            return await this.client.get({
                doing: `compare ${nameOf(head)} with ${nameOf(base)}`,
                // Only the first page has the files, whose patches can be more than GitHub will make.
                path: `${comparePath(refOf(base), refOf(head))}&page=2`,
                decode: (body) => comparisonOf(json(body)),
            });
        }
        catch (error) {
            if (!hasStatus(error, 404))
                throw error;
            // If both ends exist, their histories are unrelated.
            await this.#confirm(head);
            await this.#confirm(base);
            return { mergeBase: undefined, headHasBase: false, baseHasHead: false };
        }
    }
    async #confirm(revision) {
        try {
            await this.resolve(refOf(revision));
        }
        catch (error) {
            if (typeof revision === 'string' || !hasStatus(error, 404, 422))
                throw error;
            // A tag on a tree or a blob exists, and has no history.
            const { type } = await this.tags.peel(revision.tag, await this.tags.targetOf(revision.tag));
            if (type !== 'tree' && type !== 'blob')
                throw error;
        }
    }
}
