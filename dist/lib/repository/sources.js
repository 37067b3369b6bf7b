// The clone and GitHub's API as one repository: which is asked first, and when the other stands in.
import { quote } from '../text/quote.js';
import { GitRepository } from './git-repository.js';
import { listLocalTags, listTagsWithOrigin } from './git-tags.js';
import { asRepositoryError, RepositoryError, } from './repository.js';
function urlFromEnvironment(name, fallback) {
    return (process.env[name] || fallback).replace(/\/+$/, '');
}
/** How to reach the API, or the reason why it is not to be asked. */
function findAccess({ tagsFrom, token }) {
    const repository = process.env.GITHUB_REPOSITORY ?? '';
    const apiUrl = urlFromEnvironment('GITHUB_API_URL', 'https://api.github.com');
    const unasked = (reason, cure) => new RepositoryError(`GitHub's API was not asked: ${reason}.`, cure);
    if (tagsFrom === 'local')
        return unasked('"tags-from" is local', 'To use the API, set "tags-from" to auto.');
    if (token === '') {
        return unasked('there is no token', 'To use the API, pass "token" (from a terminal, set GITHUB_TOKEN and GITHUB_REPOSITORY).');
    }
    if (!/^[\w-][\w.-]*\/(?!\.\.?$)[\w.-]+$/.test(repository)) {
        return unasked(`GITHUB_REPOSITORY is ${repository === '' ? 'not set' : quote(repository)}`, 'To use the API, set it to "owner/name".');
    }
    if (!/^https?:\/\/[^/]/i.test(apiUrl))
        return unasked(`GITHUB_API_URL is ${quote(apiUrl)}`, 'Set it to an https:// address.');
    return { apiUrl, repository, token };
}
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
    #repository;
    /** The API lists one prefix at a time. A clone's listing serves them all. */
    #listings = new Map();
    #cloneTags;
    constructor(options) {
        const { workspace, isJob, token } = options;
        this.#tagsFrom = options.tagsFrom;
        // From a terminal git may find a repository that has no .git: a bare one, or the one in GIT_DIR.
        this.#git = new GitRepository({ root: workspace.root, isTrusted: isJob }, workspace.hasClone || !isJob);
        this.#access = findAccess(options);
        this.#credentials =
            token === '' ? undefined : { token, serverUrl: urlFromEnvironment('GITHUB_SERVER_URL', 'https://github.com') };
    }
    get hasApi() {
        return !(this.#access instanceof RepositoryError);
    }
    /** Loaded on first use: the toolkit reads the environment as it loads, and costs more than all the rest of a check. */
    async #github() {
        if (this.#access instanceof RepositoryError)
            throw this.#access;
        const { GitHubRepository } = await import('./github-repository.js');
        return (this.#repository ??= new GitHubRepository(this.#access));
    }
    /** Both give the same answer about a commit, and the clone costs no quota. */
    #cloneFirst(ask) {
        return either(() => ask(this.#git), async () => ask(await this.#github()));
    }
    /** The tags that start with `prefix`, and perhaps others. Nothing is listed twice. */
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
    /** The commit that is checked out. */
    head() {
        return this.#git.head();
    }
    branchTip(branch) {
        // The API knows the tip as it stands now; the clone, as it stood at the last fetch.
        if (!this.hasApi)
            return this.#cloneFirst((repository) => repository.branchTip(branch));
        return either(async () => (await this.#github()).branchTip(branch), () => this.#git.branchTip(branch));
    }
    resolve(ref) {
        // To GitHub, HEAD is the default branch and not what is checked out.
        if (/^(HEAD|@)($|[~^@{])/.test(ref))
            return this.#git.resolve(ref);
        return this.#cloneFirst((repository) => repository.resolve(ref));
    }
    isAncestor(ancestor, commit) {
        return this.#cloneFirst((repository) => repository.isAncestor(ancestor, commit));
    }
    mergeBase(a, b) {
        return this.#cloneFirst((repository) => repository.mergeBase(a, b));
    }
    filesAt(commit) {
        return {
            read: (path) => this.#cloneFirst((repository) => repository.filesAt(commit).read(path)),
            list: (directory) => this.#cloneFirst((repository) => repository.filesAt(commit).list(directory)),
        };
    }
}
