// Tags, from a clone and from its origin. Nothing is fetched: origin is only asked for its list.
import { quote } from '../../text/quote.js';
import { gitComplaint } from './process.js';
import { FETCH_HISTORY } from './source.js';
import { MOST_TAGS, RepositoryError, tooManyTags } from '../repository.js';
const TRUST_CLONE = 'or set "tags-from" to local to trust the clone alone';
/** After this many tags were looked up one by one, all are read at once. */
const FEW_LOOKUPS = 8;
/** Names alone, from one process: this is the cheapest listing that git has, and few tags are ever looked up. */
async function listClone(git) {
    const output = await git.ask('list the tags of the clone', [
        'rev-parse',
        '--symbolic',
        '--tags',
        '--is-shallow-repository',
    ]);
    const names = output?.toString().trimEnd().split('\n') ?? [];
    const isShallow = names.pop() !== 'false';
    git.noteShallowness(isShallow);
    return { names, isShallow };
}
/** The commit of each tag. Git follows an annotated tag's line with one for its commit, which so replaces it. */
function readCommits(output) {
    const commits = new Map();
    for (const [, id = '', name = ''] of output.toString().matchAll(/^(\w+)\srefs\/tags\/([^\n^]+)/gm))
        commits.set(name, id);
    return commits;
}
function readObject(output, name) {
    const end = output.indexOf(`\trefs/tags/${name}\n`);
    if (end < 0)
        return undefined;
    const id = output.toString('utf8', output.lastIndexOf('\n', end) + 1, end);
    return { id, isAnnotated: output.includes(`\trefs/tags/${name}^{}\n`, end) };
}
async function peelAllTags(git) {
    const output = await git.ask('read the tags of the clone', ['show-ref', '--tags', '--dereference']);
    return readCommits(output ?? Buffer.alloc(0));
}
/** Finds what a tag of the clone points at, through any annotated tags. That need not be a commit. */
function targetFinder(git) {
    const asked = new Set();
    let all;
    return async (tag) => {
        if (!all && asked.add(tag).size > FEW_LOOKUPS)
            all = await peelAllTags(git);
        const doing = `read the tag ${quote(tag)}`;
        return all?.get(tag) ?? (await git.line(doing, ['rev-parse', '--verify', `refs/tags/${tag}^{}`])) ?? '';
    };
}
/** `listing` is what origin gave, if it was asked. */
function tagList(git, local, listing, doubt) {
    const remote = listing && readCommits(listing);
    const targetOf = targetFinder(git);
    let localNames;
    const names = remote ? [...remote.keys(), ...local.names.filter((name) => !remote.has(name))] : local.names;
    if (names.length > MOST_TAGS)
        throw tooManyTags();
    return {
        names,
        source: remote ? 'the clone and its origin' : 'the clone',
        warnings: [],
        doubt,
        hasOrigin: remote !== undefined,
        hasRemote: true,
        objectOf: (name) => listing && readObject(listing, name),
        // Where the two disagree, origin's tag is the one that was published.
        commitOf: async (name) => remote?.get(name) ?? targetOf(name),
        isUnpushed: (name) => remote !== undefined && !remote.has(name),
        isMoved: async (name) => remote?.has(name) === true &&
            (localNames ??= new Set(local.names)).has(name) &&
            remote.get(name) !== (await targetOf(name)),
    };
}
export async function listLocalTags(git) {
    git.requireOwnRefs();
    const local = await listClone(git);
    const doubt = local.isShallow
        ? new RepositoryError('The clone is shallow, so it may not have all the tags.', FETCH_HISTORY)
        : undefined;
    return tagList(git, local, undefined, doubt);
}
export async function listTagsWithOrigin(git) {
    const { origin, hasAny } = await git.remotes();
    if (origin === undefined) {
        const tags = await listLocalTags(git);
        if (!hasAny || tags.doubt)
            return { ...tags, hasRemote: hasAny };
        const cure = `Name its remote origin, ${TRUST_CLONE}.`;
        return {
            ...tags,
            doubt: new RepositoryError('The clone has a remote, but none named origin, so it may not have all the tags.', cure),
        };
    }
    const local = git.isLeftOver ? { names: [], isShallow: false } : await listClone(git);
    const result = await git.listOrigin('--tags');
    if (result.status === 0)
        return tagList(git, local, result.stdout);
    const cause = `Cannot list the tags of origin: ${gitComplaint(result)}.`;
    const cure = 'Check the address of origin and the access to it';
    if (git.isLeftOver)
        throw new RepositoryError(cause, `${cure}.`);
    if (local.isShallow)
        throw new RepositoryError(`${cause} The clone is shallow, so its own tags prove nothing.`, `${cure}.`);
    const doubt = new RepositoryError(`${cause} The clone may not have all the tags.`, `${cure}, ${TRUST_CLONE}.`);
    return tagList(git, local, undefined, doubt);
}
