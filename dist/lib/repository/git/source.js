// History and files, from a clone.
import { LARGEST_FILE, outside, tooLarge } from '../../manifest/error.js';
import { quote } from '../../text/quote.js';
import { gitFailure, noClone, runGit, runGitOnline } from './process.js';
import { RepositoryError, shortId } from '../repository.js';
export const FETCH_HISTORY = 'Fetch the whole history ("fetch-depth: 0" for actions/checkout, "git fetch --unshallow --tags" elsewhere).';
export class GitSource {
    #clone;
    #exists;
    #shallowness;
    /** With `exists` false, git is never started: it would take a folder above, or one that only looks like a repository. */
    constructor(clone, exists) {
        this.#clone = clone;
        this.#exists = exists;
    }
    /** Runs git, whatever its exit status. */
    async #attempt(args, input) {
        if (!this.#exists)
            throw noClone(this.#clone.root);
        return runGit(this.#clone, args, input);
    }
    /** Runs a command whose exit status 1 means "no" or "none". Any other failure is an error about `doing`. */
    async ask(doing, args) {
        const result = await this.#attempt(args);
        // An old git passes over a damaged ref with a warning, and that ref may be the latest release.
        const isSound = (result.status === 0 || result.status === 1) && !/broken|^error: /m.test(result.stderr);
        if (!isSound)
            throw gitFailure(this.#clone, doing, result);
        return result.status === 0 ? result.stdout : undefined;
    }
    listOrigin(secrets = []) {
        return runGitOnline(this.#clone, ['ls-remote', '--tags', 'origin'], secrets);
    }
    async #line(doing, args) {
        return (await this.ask(doing, args))?.toString().trim();
    }
    #isShallow() {
        this.#shallowness ??= this.#line('read the clone', ['rev-parse', '--is-shallow-repository']).then((answer) => answer !== 'false');
        return this.#shallowness;
    }
    async #commit(ref) {
        if (ref.startsWith('-') || ref.startsWith('^'))
            return undefined;
        const { status, stdout } = await this.#attempt(['rev-parse', '--verify', '--quiet', `${ref}^{commit}`]);
        if (status === 0)
            return stdout.toString().trim();
        // Tells "no such commit" from "no such clone", by throwing for the latter.
        await this.#isShallow();
        return undefined;
    }
    async #require(ref, what) {
        const commit = await this.#commit(ref);
        if (commit !== undefined)
            return commit;
        throw new RepositoryError(`The clone does not have ${what}.`, (await this.#isShallow())
            ? FETCH_HISTORY
            : 'Check its name, and fetch it ("fetch-depth: 0" for actions/checkout).');
    }
    async #requireCommit(commit) {
        await this.#require(commit, `commit ${shortId(commit)}`);
    }
    async #requireHistory(commit) {
        // In a shallow clone git answers "not an ancestor" for whatever lies past the cut, with no error.
        if (await this.#isShallow())
            throw new RepositoryError('The clone is shallow.', FETCH_HISTORY);
        await this.#requireCommit(commit);
    }
    /** What a tag points at, through any annotated tags. That need not be a commit. */
    async targetOf(tag) {
        return (await this.#line(`read the tag ${quote(tag)}`, ['rev-parse', '--verify', `refs/tags/${tag}^{}`])) ?? '';
    }
    head() {
        return this.#require('HEAD', 'a commit checked out');
    }
    branchTip(branch) {
        return this.#require(`refs/remotes/origin/${branch}`, `the branch ${quote(branch)}`);
    }
    async resolve(ref) {
        // A checkout in a workflow has its branches only under origin/.
        return (await this.#commit(ref)) ?? this.#require(`refs/remotes/origin/${ref}`, quote(ref));
    }
    async isAncestor(ancestor, commit) {
        await this.#requireHistory(commit);
        // The clone has all of the commit's history, so what it lacks is no part of it.
        const known = await this.#commit(typeof ancestor === 'string' ? ancestor : await ancestor.in.commitOf(ancestor.tag));
        if (known === undefined)
            return false;
        return (await this.ask('read the history', ['merge-base', '--is-ancestor', known, commit])) !== undefined;
    }
    async mergeBase(a, b) {
        await this.#requireCommit(a);
        // Even a shallow clone knows the ids of a commit's parents, which settles the test merge of a pull request.
        const [headers = ''] = ((await this.#line('read the history', ['cat-file', 'commit', a])) ?? '').split('\n\n');
        if (a === b || headers.includes(`\nparent ${b}\n`))
            return b;
        await this.#requireHistory(b);
        const base = await this.#line('read the history', ['merge-base', a, b]);
        if (base !== undefined)
            return base;
        throw new RepositoryError(`${shortId(a)} and ${shortId(b)} have no history in common.`, 'Check "base".');
    }
    filesAt(commit) {
        return { read: (path) => this.#read(commit, path), list: (directory) => this.#list(commit, directory) };
    }
    async #list(commit, directory) {
        await this.#requireCommit(commit);
        const args = [
            '--literal-pathspecs',
            'ls-tree',
            '-z',
            '--name-only',
            '--full-tree',
            commit,
            '--',
            `${directory || '.'}/`,
        ];
        const paths = (await this.ask(`list the files of ${shortId(commit)}`, args))?.toString().split('\0') ?? [];
        return paths.filter(Boolean).map((path) => path.slice(path.lastIndexOf('/') + 1));
    }
    async #read(commit, path) {
        const doing = `read ${quote(path)} at ${shortId(commit)}`;
        const lookup = await this.#attempt(['cat-file', '--batch-check', '--follow-symlinks'], `${commit}:${path}\n`);
        const answer = lookup.stdout.toString();
        const [, id, type, size] = /^(\w+) (blob|tree|commit) (\d+)\n/.exec(answer) ?? [];
        if (id !== undefined) {
            if (type !== 'blob')
                return undefined;
            if (Number(size) > LARGEST_FILE)
                throw tooLarge(path);
            return this.ask(doing, ['cat-file', 'blob', id]);
        }
        if (answer.startsWith('symlink '))
            throw outside(path);
        if (/^(dangling|loop|notdir) \d/.test(answer))
            return undefined;
        // "missing" is also git's word for a commit or a file that a shallow or partial clone has not fetched.
        const slash = path.lastIndexOf('/');
        const siblings = await this.#list(commit, path.slice(0, Math.max(slash, 0)));
        if (lookup.status === 0 && !siblings.includes(path.slice(slash + 1)))
            return undefined;
        throw new RepositoryError(`Cannot ${doing}: the clone has not fetched it.`, 'Check out with no "filter" and no "sparse-checkout".');
    }
}
