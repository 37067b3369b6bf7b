import { listLocalTags, listTagsWithOrigin } from './git/tags.js';
import { either, ifReadable, remember, RepositoryError, } from './repository.js';
import { filesOnDisk, mayBeSparse } from './workspace.js';
function onDemand(load) {
    return {
        read: async (path) => (await load()).read(path),
        list: async (directory) => (await load()).list(directory),
        listAll: async () => (await load()).listAll(),
        realPath: async (path) => (await load()).realPath(path),
        respell: async (path) => (await load()).respell(path),
    };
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
    #fullName;
    #jobStart;
    #disk;
    #loadedInquiries;
    #drafts;
    #api;
    /** The API lists one prefix at a time. A clone's listing serves them all. */
    #listings = new Map();
    #files = new Map();
    #cloneTags;
    constructor({ tagsFrom, workspace, git, access, fullName, jobStart }) {
        this.workspace = workspace;
        this.#tagsFrom = tagsFrom;
        this.#git = git;
        this.#access = access;
        this.#fullName = fullName;
        this.#jobStart = jobStart;
    }
    get disk() {
        const { workspace } = this;
        return (this.#disk ??= {
            ...onDemand(async () => (await this.#inquiries()).disk),
            ...(workspace.isLeftOver || mayBeSparse(workspace) ? {} : filesOnDisk(workspace)),
        });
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
    /** Loaded on first use: the check of a good tag needs none of it. */
    async #inquiries() {
        const { Inquiries } = await import('./inquiries.js');
        const parts = { repository: this, git: this.#git, github: () => this.#github(), jobStart: this.#jobStart };
        return (this.#loadedInquiries ??= new Inquiries(parts));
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
        const fromGit = () => listTagsWithOrigin(this.#git);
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
    listDrafts() {
        return (this.#drafts ??= this.#github().then((github) => github.listDrafts()));
    }
    async name() {
        const { root, hasClone } = this.workspace;
        const address = this.#fullName || ((await ifReadable(this.#git.remotes()))?.origin ?? (hasClone ? root : undefined));
        return address
            ?.split(/[/\\:]/)
            .findLast((part) => part !== '' && part !== '.git')
            ?.replace(/\.git$/, '');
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
    isAncestor(ancestor, descendant) {
        return this.#cloneFirst((source) => source.isAncestor(ancestor, descendant));
    }
    mergeBase(a, b) {
        return this.#cloneFirst((source) => source.mergeBase(a, b));
    }
    filesAt(commit) {
        return remember(this.#files, commit, () => onDemand(async () => (await this.#inquiries()).filesAt(commit)));
    }
    async changedFiles(base, head) {
        return (await this.#inquiries()).changedFiles(base, head);
    }
    async uncommittedFiles() {
        return this.workspace.hasClone ? (await this.#inquiries()).uncommittedFiles() : [];
    }
    async defaultBranch() {
        return (await this.#inquiries()).branches.default();
    }
    async findBranch(commit, wanted) {
        return (await this.#inquiries()).branches.find(commit, wanted);
    }
    async signatureOf(tag, tags) {
        return (await this.#inquiries()).signatureOf(tag, tags);
    }
    async readHistory() {
        return (await this.#inquiries()).readHistory();
    }
}
