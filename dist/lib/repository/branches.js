// Which branch has a commit. A clone can prove a "yes"; a "no" needs the branches as the remote has them now.
import { findDefaultBranch, listCloneBranches, listOriginBranches } from './git/branches.js';
import { GitHubBranches } from './github/branches.js';
import { asRepositoryError, commitOf, either, ifReadable, RepositoryError, } from './repository.js';
/** Each may be a request. */
const MOST_COMPARISONS = 30;
/** So few that comparing them all costs little more than asking which is the default branch. */
const FEW_TIPS = 3;
function literalStart(glob) {
    return glob.replace(/[*?].*/s, '');
}
/** How many numbers two names share from the start: two for `release/1.4` and `v1.4.3`. */
function sharedNumbers(a, b) {
    const [ours, theirs] = [a.match(/\d+/g) ?? [], b.match(/\d+/g) ?? []];
    const firstOther = ours.findIndex((number, at) => number !== theirs[at]);
    return firstOther < 0 ? ours.length : firstOther;
}
export class Branches {
    #repository;
    #git;
    #github;
    #apiBranches;
    constructor(repository, git, github) {
        this.#repository = repository;
        this.#git = git;
        this.#github = github;
    }
    #api() {
        return (this.#apiBranches ??= this.#github().then(({ client }) => new GitHubBranches(client)));
    }
    async default() {
        const named = this.#repository.hasApi ? await (await this.#api()).default().catch(asRepositoryError) : undefined;
        if (typeof named === 'string')
            return named;
        const known = await ifReadable(findDefaultBranch(this.#git));
        if (known === undefined && named)
            throw named;
        return known;
    }
    async find(commit, wanted) {
        const inClone = await this.#searchClone(commit, wanted).catch(asRepositoryError);
        if (inClone instanceof RepositoryError) {
            const onRemote = () => this.#searchRemote(commit, wanted, new Set());
            return this.#repository.hasApi ? onRemote() : either(() => Promise.reject(inClone), onRemote);
        }
        const { found, candidates, cleared, hasRemote } = inClone;
        if (found !== undefined || !(hasRemote || this.#repository.hasApi))
            return { found, candidates };
        const remote = await this.#searchRemote(commit, wanted, cleared);
        return { found: remote.found, candidates: [...new Set([...remote.candidates, ...candidates])].sort() };
    }
    /** With no branch found, the candidates are only the clone's own: its copies of origin's may be of deleted ones. */
    async #searchClone(revision, { globs, matches }) {
        await this.#git.requireHistory();
        const { branches } = await listCloneBranches(this.#git);
        const commit = await this.#git.requireCommit(await commitOf(revision));
        const containing = (await listCloneBranches(this.#git, commit)).branches;
        const holders = containing.map(({ name }) => name).filter((name) => matches(name));
        const found = holders.find((name) => globs.includes(name)) ?? holders.sort()[0];
        const counted = branches.filter(({ name, isOrigins }) => (found !== undefined || !isOrigins) && matches(name));
        const cleared = new Set(branches.map(({ tip }) => tip));
        for (const { tip } of containing)
            cleared.delete(tip);
        const hasRemote = found !== undefined || (await this.#git.remotes()).hasAny;
        return { found, candidates: [...new Set(counted.map(({ name }) => name))].sort(), cleared, hasRemote };
    }
    #listRemote(globs) {
        const fromApi = async () => (await this.#api()).list(globs.map(literalStart));
        const fromGit = () => listOriginBranches(this.#git);
        return this.#repository.hasApi ? either(fromApi, fromGit) : either(fromGit, fromApi);
    }
    async #searchRemote(revision, wanted, cleared) {
        const tips = await this.#listRemote(wanted.globs);
        const candidates = [...tips.keys()].filter((name) => wanted.matches(name)).sort();
        const open = candidates.filter((name) => !cleared.has(tips.get(name) ?? ''));
        if (open.length === 0)
            return { found: undefined, candidates };
        const commit = await commitOf(revision);
        const atTip = open.filter((name) => tips.get(name) === commit);
        if (atTip.length > 0)
            return { found: atTip.find((name) => wanted.globs.includes(name)) ?? atTip[0], candidates };
        const compared = new Set();
        let failure;
        for (const name of await this.#likeliestFirst(open, wanted)) {
            const tip = tips.get(name) ?? '';
            if (compared.has(tip))
                continue;
            if (compared.add(tip).size > MOST_COMPARISONS)
                throw failure ?? tooManyBranches(candidates.length);
            // A branch that cannot be compared must not hide another that has the commit.
            const answer = await this.#repository.isAncestor(revision, tip).catch(asRepositoryError);
            if (answer === true)
                return { found: name, candidates };
            if (answer !== false)
                failure ??= answer;
        }
        if (failure)
            throw failure;
        return { found: undefined, candidates };
    }
    async #likeliestFirst(names, { globs, version = '' }) {
        const main = names.length > FEW_TIPS ? await ifReadable(this.default()) : undefined;
        return names
            .map((name) => ({
            name,
            standing: globs.includes(name) ? 2 : Number(name === main),
            shared: sharedNumbers(name, version),
        }))
            .sort((a, b) => b.standing - a.standing || b.shared - a.shared)
            .map(({ name }) => name);
    }
}
function tooManyBranches(count) {
    return new RepositoryError(`${count} branches match, and the commit is on none of the ${MOST_COMPARISONS} likeliest. No more are compared one by one.`, 'Narrow "branches", or check out the repository with "fetch-depth: 0".');
}
