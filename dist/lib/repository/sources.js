import { listLocalTags, listTagsWithOrigin } from './git/tags.js';
import { asRepositoryError, RepositoryError, } from './repository.js';
import { filesOnDisk } from './workspace.js';
/** The first answer; when there is none, an error that gives both causes and both cures. */
async function either(first, second) {
    try {
        return await first();
    }
    catch (error) {
        const failure = asRepositoryError(error);
        try {
            return await second(failure);
        }
        catch (secondError) {
            const { message, cure, isPassing } = asRepositoryError(secondError);
            throw new RepositoryError(`${failure.message} ${message}`, `${failure.cure} Or: ${cure}`, failure.isPassing || isPassing);
        }
    }
}
/** A clone that has no origin to ask may lack what the API would have shown. */
function inPlaceOfApi(tags, { message, cure }) {
    const warnings = [new RepositoryError(`${message} The tags were read with git instead.`, cure)];
    const doubt = tags.doubt ?? (tags.hasOrigin ? undefined : new RepositoryError('The clone has no origin to ask.', cure));
    return { ...tags, warnings, doubt };
}
export class Sources {
    #tagsFrom;
    #git;
    #access;
    #credentials;
    #api;
    /** The API lists one prefix at a time. A clone's listing serves them all. */
    #listings = new Map();
    #cloneTags;
    constructor({ tagsFrom, workspace, git, access, credentials }) {
        this.workspace = workspace;
        this.disk = filesOnDisk(workspace);
        this.#tagsFrom = tagsFrom;
        this.#git = git;
        this.#access = access;
        this.#credentials = credentials;
    }
    get hasApi() {
        return !(this.#access instanceof RepositoryError);
    }
    /** Loaded on first use: the toolkit reads the environment as it loads, and costs more than all the rest of a check. */
    async #github() {
        if (this.#access instanceof RepositoryError)
            throw this.#access;
        const { GitHubSource } = await import('./github/source.js');
        return (this.#api ??= new GitHubSource(this.#access));
    }
    /** Both give the same answer about a commit, and the clone costs no quota. */
    #cloneFirst(ask) {
        return either(() => ask(this.#git), async () => ask(await this.#github()));
    }
    /** Nothing is listed twice. */
    listTags(prefix) {
        const listing = this.#listings.get(prefix) ?? this.#cloneTags ?? this.#list(prefix);
        this.#listings.set(prefix, listing);
        return listing;
    }
    #list(prefix) {
        const fromApi = async () => (await this.#github()).listTags(prefix);
        const fromGit = () => listTagsWithOrigin(this.#git, this.#credentials);
        switch (this.#tagsFrom) {
            case 'github':
                return fromApi();
            case 'git':
                return (this.#cloneTags = fromGit());
            case 'local':
                return (this.#cloneTags = listLocalTags(this.#git));
            case 'auto':
                if (!this.hasApi)
                    return (this.#cloneTags = either(fromGit, fromApi));
                return either(fromApi, (failure) => (this.#cloneTags = fromGit().then((tags) => inPlaceOfApi(tags, failure))));
        }
    }
    async listDrafts() {
        return (await this.#github()).listDrafts();
    }
    head() {
        return this.#git.head();
    }
    branchTip(branch) {
        // The API knows the tip as it stands now; the clone, as it stood at the last fetch.
        if (!this.hasApi)
            return this.#cloneFirst((source) => source.branchTip(branch));
        return either(async () => (await this.#github()).branchTip(branch), () => this.#git.branchTip(branch));
    }
    resolve(ref) {
        // To GitHub, HEAD is the default branch and not what is checked out.
        if (/^(HEAD|@)($|[~^@{])/.test(ref))
            return this.#git.resolve(ref);
        return this.#cloneFirst((source) => source.resolve(ref));
    }
    isAncestor(ancestor, commit) {
        return this.#cloneFirst((source) => source.isAncestor(ancestor, commit));
    }
    mergeBase(a, b) {
        return this.#cloneFirst((source) => source.mergeBase(a, b));
    }
    filesAt(commit) {
        return {
            read: (path) => this.#cloneFirst((source) => source.filesAt(commit).read(path)),
            list: (directory) => this.#cloneFirst((source) => source.filesAt(commit).list(directory)),
        };
    }
}
