import { matchingRefsPath } from './paths.js';
import { idOf, json, listWith, refList, text } from './replies.js';
import { mayPagesHelp } from './tags.js';
import { remember } from '../repository.js';
const HEADS = 'refs/heads/';
/** With more starts than this, one listing of all branches is the cheaper. */
const MOST_LISTINGS = 4;
function decodeRefs(body) {
    return refList(body).flatMap((item) => item.ref.startsWith(HEADS) ? [[item.ref.slice(HEADS.length), idOf(item)]] : []);
}
function decodePage(body) {
    return listWith('name')(body).map(({ name, commit }) => [name, idOf(commit)]);
}
export class GitHubBranches {
    #client;
    #listings = new Map();
    #default;
    constructor(client) {
        this.#client = client;
    }
    default() {
        const doing = `find the default branch of ${this.#client.repository}`;
        return (this.#default ??= this.#client.get({ doing, path: '', decode: (body) => text(json(body).default_branch) }));
    }
    /** The tips of the branches that have one of these starts, and perhaps of others. */
    async list(starts) {
        const needed = [...new Set(starts)].filter((start) => !starts.some((other) => other !== start && start.startsWith(other)));
        const listings = [];
        try {
            for (const start of needed.length === 0 || needed.length > MOST_LISTINGS ? [''] : needed)
                listings.push(await this.#fetch(matchingRefsPath(`heads/${start}`), decodeRefs, true));
        }
        catch (error) {
            if (!mayPagesHelp(error))
                throw error;
            listings.push(await this.#fetch('branches?per_page=100', decodePage, false));
        }
        return new Map(listings.flat());
    }
    #fetch(path, decode, hasFallback) {
        const doing = `list the branches of ${this.#client.repository}`;
        return remember(this.#listings, path, async () => {
            const pages = [];
            for await (const page of this.#client.pages({ doing, path, decode, hasFallback }))
                pages.push(page);
            return pages.flat();
        });
    }
}
