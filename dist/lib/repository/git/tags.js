// Tags, from a clone and from its origin. Nothing is fetched: origin is only asked for its list.
import { gitComplaint } from './process.js';
import { FETCH_HISTORY } from './source.js';
import { MOST_TAGS, RepositoryError, tooManyTags } from '../repository.js';
const TRUST_CLONE = 'or set "tags-from" to local to trust the clone alone';
/** Names alone, from one process: this is the cheapest listing that git has, and few tags are ever looked up. */
async function listClone(git) {
    const output = await git.ask('list the tags of the clone', [
        'rev-parse',
        '--symbolic',
        '--tags',
        '--is-shallow-repository',
    ]);
    const names = output?.toString().trimEnd().split('\n') ?? [];
    return { names, isShallow: names.pop() !== 'false' };
}
/** The commit of each tag. `ls-remote` follows an annotated tag's line with one for its commit, which so replaces it. */
function readRemote(output) {
    const commits = new Map();
    for (const [, id = '', name = ''] of output.toString().matchAll(/^(\w+)\trefs\/tags\/([^\n^]+)/gm))
        commits.set(name, id);
    return commits;
}
function tagList(git, local, remote, doubt) {
    const names = remote ? [...remote.keys(), ...local.names.filter((name) => !remote.has(name))] : local.names;
    if (names.length > MOST_TAGS)
        throw tooManyTags();
    return {
        names,
        source: remote ? 'the clone and its origin' : 'the clone',
        warnings: [],
        doubt,
        hasOrigin: remote !== undefined,
        // Where the two disagree, origin's tag is the one that was published.
        commitOf: async (name) => remote?.get(name) ?? git.targetOf(name),
        isUnpushed: (name) => remote !== undefined && !remote.has(name),
        isMoved: async (name) => remote?.has(name) === true && local.names.includes(name) && remote.get(name) !== (await git.targetOf(name)),
    };
}
export async function listLocalTags(git) {
    const local = await listClone(git);
    const doubt = local.isShallow
        ? new RepositoryError('The clone is shallow, so it may not have all the tags.', FETCH_HISTORY)
        : undefined;
    return tagList(git, local, undefined, doubt);
}
/** Asks as the clone is set up to. If that is refused, as after `persist-credentials: false`, asks with the token. */
async function askOrigin(git, url, credentials) {
    const result = await git.listOrigin();
    const wasRefused = result.status !== 0 && /could not read Username|Authentication failed/.test(result.stderr);
    if (!wasRefused || !credentials || !url.startsWith(`${credentials.serverUrl}/`))
        return result;
    const key = `http.${credentials.serverUrl}/.extraheader`;
    const basic = Buffer.from(`x-access-token:${credentials.token}`).toString('base64');
    // Values of extraheader add up, and GitHub refuses two Authorization headers. An empty value clears the list.
    return git.listOrigin([
        [key, ''],
        [key, `Authorization: Basic ${basic}`],
    ]);
}
export async function listTagsWithOrigin(git, credentials) {
    const remotes = (await git.ask('read the remotes of the clone', ['config', '--get-regexp', '^remote\\..*\\.url$']))?.toString();
    const origin = /^remote\.origin\.url (.*)/m.exec(remotes ?? '')?.[1];
    if (origin === undefined) {
        const tags = await listLocalTags(git);
        if (remotes === undefined || tags.doubt)
            return tags;
        const cure = `Name its remote origin, ${TRUST_CLONE}.`;
        return {
            ...tags,
            doubt: new RepositoryError('The clone has a remote, but none named origin, so it may not have all the tags.', cure),
        };
    }
    const local = await listClone(git);
    const result = await askOrigin(git, origin, credentials);
    if (result.status === 0)
        return tagList(git, local, readRemote(result.stdout));
    const cause = `Cannot list the tags of origin: ${gitComplaint(result)}.`;
    const cure = 'Check the address of origin and the access to it';
    if (local.isShallow)
        throw new RepositoryError(`${cause} The clone is shallow, so its own tags prove nothing.`, `${cure}.`);
    const doubt = new RepositoryError(`${cause} The clone may not have all the tags.`, `${cure}, ${TRUST_CLONE}.`);
    return tagList(git, local, undefined, doubt);
}
