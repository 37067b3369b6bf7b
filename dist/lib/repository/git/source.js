// A clone: its refs and its history. Each question is put to git once.
import { quote } from '../../text/quote.js';
import { gitFailure, noClone, runGit, runGitOnline } from './process.js';
import { commitOf, remember, RepositoryError, shortId } from '../repository.js';
export const FETCH_HISTORY = 'Fetch the whole history ("fetch-depth: 0" for actions/checkout, "git fetch --unshallow --tags" elsewhere).';
const COMMIT_ID = /^(?:[0-9a-f]{40}|[0-9a-f]{64})$/;
export class GitSource {
    #clone;
    #standing;
    #results = new Map();
    #isShallow;
    constructor(clone, standing) {
        this.#clone = clone;
        this.#standing = standing;
    }
    get isLeftOver() {
        return this.#standing.isLeftOver;
    }
    /** Runs git anew, whatever its exit status. */
    async attempt(args, feed = {}) {
        if (!this.#standing.exists)
            throw noClone(this.#clone.root);
        return runGit(this.#clone, args, feed);
    }
    /** Starts a long command that will be asked for later. Its failure is met then. */
    startAside(args) {
        remember(this.#results, args.join('\0'), () => this.attempt(args, { isAside: true })).catch(() => undefined);
    }
    #attemptOnce(args) {
        return remember(this.#results, args.join('\0'), () => this.attempt(args));
    }
    /** Runs a command whose exit status 1 means "no" or "none". Any other failure is an error about `doing`. */
    async ask(doing, args) {
        const result = await this.#attemptOnce(args);
        // An old git passes over a damaged ref with a warning, and that ref may be the latest release.
        const isSound = (result.status === 0 || result.status === 1) && !/broken|^error: /m.test(result.stderr);
        if (!isSound)
            throw gitFailure(this.#clone, doing, result);
        return result.status === 0 ? result.stdout : undefined;
    }
    async line(doing, args) {
        return (await this.ask(doing, args))?.toString().trim();
    }
    /** The output of a command that has no "no", in the pieces that `separator` ends. */
    async records(doing, args, separator) {
        const output = await this.ask(doing, args);
        if (!output)
            throw gitFailure(this.#clone, doing, await this.#attemptOnce(args));
        return output.toString().split(separator).slice(0, -1);
    }
    /** The address of origin, and whether there is any remote. */
    async remotes() {
        const urls = await this.line('read the remotes of the clone', ['config', '--get-regexp', '^remote\\..*\\.url$']);
        const origin = /^remote\.origin\.url (.*)/m.exec(urls ?? '')?.[1];
        // An earlier job may have checked out another repository here.
        const hosted = /^https?:.*\/([^/]+\/[^/]+?)(?:\.git)?$|^[\w.-]+@[^/]+:(.*?)(?:\.git)?$/.exec(origin ?? '');
        const name = hosted?.[1] ?? hosted?.[2];
        if (name !== undefined && name.toLowerCase() !== this.#standing.fullName?.toLowerCase())
            this.requireOwnRefs();
        return { origin, hasAny: urls !== undefined };
    }
    /** Asks as the clone is set up to. If that is refused, as after `persist-credentials: false`, asks with the token. */
    listOrigin(kind) {
        const args = ['ls-remote', kind, 'origin'];
        const { credentials } = this.#standing;
        return remember(this.#results, args.join('\0'), async () => {
            const { origin } = await this.remotes();
            // Git would take the word for the path of a folder.
            if (origin === undefined)
                throw new RepositoryError('The clone has no origin to ask.', 'Name its remote origin.');
            const result = await runGitOnline(this.#clone, args, []);
            const wasRefused = result.status !== 0 && /could not read Username|Authentication failed/.test(result.stderr);
            if (!wasRefused || !credentials || !origin.startsWith(`${credentials.serverUrl}/`))
                return result;
            const key = `http.${credentials.serverUrl}/.extraheader`;
            const basic = Buffer.from(`x-access-token:${credentials.token}`).toString('base64');
            // Values of extraheader add up, and GitHub refuses two Authorization headers. An empty value clears the list.
            return runGitOnline(this.#clone, args, [
                [key, ''],
                [key, `Authorization: Basic ${basic}`],
            ]);
        });
    }
    requireOwnRefs() {
        if (!this.isLeftOver)
            return;
        throw new RepositoryError(`What is at ${quote(this.#clone.root)} was left by an earlier job.`, 'Run actions/checkout before the check.');
    }
    /** For a command that learnt it on the way, which saves a process. */
    noteShallowness(isShallow) {
        this.#isShallow = isShallow;
    }
    async isShallow() {
        return (this.#isShallow ??=
            (await this.line('read the clone', ['rev-parse', '--is-shallow-repository'])) !== 'false');
    }
    /** In a shallow clone git answers "not an ancestor" for whatever lies past the cut, with no error. */
    async requireHistory() {
        if (await this.isShallow())
            throw new RepositoryError('The clone is shallow.', FETCH_HISTORY);
    }
    async #commit(ref) {
        if (!COMMIT_ID.test(ref))
            this.requireOwnRefs();
        if (ref.startsWith('-') || ref.startsWith('^'))
            return undefined;
        const lookUp = (name) => ['rev-parse', '--verify', '--quiet', `${name}^{commit}`];
        const result = await this.#attemptOnce(lookUp(ref));
        if (result.status === 0) {
            const commit = result.stdout.toString().trim();
            this.#results.set(lookUp(commit).join('\0'), Promise.resolve(result));
            return commit;
        }
        // Tells "no such commit" from "no such clone", by throwing for the latter.
        await this.isShallow();
        return undefined;
    }
    async #require(ref, what) {
        const commit = await this.#commit(ref);
        if (commit !== undefined)
            return commit;
        throw new RepositoryError(`The clone does not have ${what}.`, (await this.isShallow())
            ? FETCH_HISTORY
            : 'Check its name, and fetch it ("fetch-depth: 0" for actions/checkout).');
    }
    requireCommit(commit) {
        return this.#require(commit, `commit ${shortId(commit)}`);
    }
    head() {
        return this.#require('HEAD', 'a commit checked out');
    }
    async branchTip(branch) {
        const tip = await this.#commit(`refs/remotes/origin/${branch}`);
        if (tip !== undefined)
            return tip;
        const place = (await this.remotes()).hasAny ? 'remotes/origin' : 'heads';
        return this.#require(`refs/${place}/${branch}`, `the branch ${quote(branch)}`);
    }
    async resolve(ref) {
        // A checkout in a workflow has its branches only under origin/.
        return (await this.#commit(ref)) ?? this.#require(`refs/remotes/origin/${ref}`, quote(ref));
    }
    async isAncestor(ancestor, descendant) {
        await this.requireHistory();
        const commit = await this.requireCommit(await commitOf(descendant));
        // The clone has all of the commit's history, so what it lacks is no part of it.
        const known = await this.#commit(await commitOf(ancestor));
        return known !== undefined && (await this.#mergeBaseOf(known, commit)) === known;
    }
    async mergeBase(a, b) {
        // Even a shallow clone knows the ids of a commit's parents, which settles the test merge of a pull request.
        if (typeof a === 'string' && typeof b === 'string' && (await this.isShallow())) {
            if (await this.#isOrHasParent(a, b))
                return b;
            if (await this.#isOrHasParent(b, a))
                return a;
        }
        await this.requireHistory();
        const [first, second] = [await commitOf(a), await commitOf(b)];
        for (const id of [first, second])
            if (await this.#isOtherObject(id))
                return undefined;
        return this.#mergeBaseOf(await this.requireCommit(first), await this.requireCommit(second));
    }
    /** A tag may be on a file or a tree, which has no history. */
    async #isOtherObject(id) {
        if ((await this.#commit(id)) !== undefined)
            return false;
        return (await this.line('read the history', ['cat-file', '-e', id])) !== undefined;
    }
    async #isOrHasParent(commit, other) {
        if ((await this.#commit(commit)) === undefined)
            return false;
        const [headers = ''] = ((await this.line('read the history', ['cat-file', 'commit', commit])) ?? '').split('\n\n');
        return commit === other || headers.includes(`\nparent ${other}\n`);
    }
    async #mergeBaseOf(a, b) {
        return a === b ? a : this.line('read the history', ['merge-base', ...[a, b].sort()]);
    }
}
