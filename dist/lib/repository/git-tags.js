// Tags, from a clone and from its origin. Nothing is fetched: origin is only asked for its list.
import { gitComplaint } from './git-process.js';
import { FETCH_HISTORY } from './git-repository.js';
import { MOST_TAGS, RepositoryError, tooManyTags } from './repository.js';
const TAGS = 'refs/tags/';
const PEELED = '^{}';
/** The output of `show-ref` or `ls-remote`: a line for each tag, and one more with the commit of an annotated tag. */
class Listing {
    #text;
    /** The length of an object id: 40, or 64 in a SHA-256 repository. */
    #idLength;
    constructor(output) {
        this.names = [];
        const text = output?.toString() ?? '';
        this.#text = text;
        this.#idLength = text.search(/\s/);
        const skip = this.#idLength + 1 + TAGS.length;
        for (let start = 0, end; (end = text.indexOf('\n', start)) >= 0; start = end + 1) {
            if (!text.endsWith(PEELED, end))
                this.names.push(text.slice(start + skip, end));
        }
        if (this.names.length > MOST_TAGS)
            throw tooManyTags();
    }
    /** Few tags are ever looked up, so a search of the text is cheaper than a map of them all. */
    commitOf(name) {
        const ref = this.#text.charAt(this.#idLength) + TAGS + name;
        const at = Math.max(this.#text.indexOf(`${ref}${PEELED}\n`), this.#text.indexOf(`${ref}\n`));
        return at < 0 ? undefined : this.#text.slice(at - this.#idLength, at);
    }
}
async function listClone(git) {
    return new Listing(await git.ask('list the tags of the clone', ['show-ref', '--tags', '--dereference']));
}
function tagList(local, remote, doubt) {
    const names = remote ? [...new Set([...remote.names, ...local.names])] : local.names;
    if (names.length > MOST_TAGS)
        throw tooManyTags();
    return {
        names,
        source: remote ? 'the clone and its origin' : 'the clone',
        warnings: [],
        doubt,
        // Where the two disagree, origin's tag is the one that was published.
        commitOf: (name) => Promise.resolve(remote?.commitOf(name) ?? local.commitOf(name) ?? ''),
        isUnpushed: (name) => remote !== undefined && remote.commitOf(name) === undefined,
    };
}
export async function listLocalTags(git) {
    const [local, isShallow] = await Promise.all([listClone(git), git.isShallow()]);
    const doubt = isShallow
        ? new RepositoryError('The clone is shallow, so it may not have all the tags.', FETCH_HISTORY)
        : undefined;
    return tagList(local, undefined, doubt);
}
/** Asks as the clone is set up to. If that is refused, as after `persist-credentials: false`, asks with the token. */
async function askOrigin(git, url, credentials) {
    const args = ['ls-remote', '--tags', 'origin'];
    const result = await git.attempt(args, { usesNetwork: true });
    const wasRefused = result.status !== 0 && /could not read Username|Authentication failed/.test(result.stderr);
    if (!wasRefused || !credentials || !url.startsWith(`${credentials.serverUrl}/`))
        return result;
    const key = `http.${credentials.serverUrl}/.extraheader`;
    const basic = Buffer.from(`x-access-token:${credentials.token}`).toString('base64');
    // Values of extraheader add up, and GitHub refuses two Authorization headers. An empty value clears the list.
    const secretConfig = [[key, ''], [key, `Authorization: Basic ${basic}`]];
    return git.attempt(args, { usesNetwork: true, secretConfig });
}
export async function listTagsWithOrigin(git, credentials) {
    const origin = await git.ask('read the remotes of the clone', ['config', '--get', 'remote.origin.url']);
    if (origin === undefined)
        return listLocalTags(git);
    const [local, result] = await Promise.all([listClone(git), askOrigin(git, origin.toString().trim(), credentials)]);
    if (result.status === 0)
        return tagList(local, new Listing(result.stdout));
    const cause = `Cannot list the tags of origin: ${gitComplaint(result)}.`;
    const cure = 'Check the address of origin and the access to it';
    if (await git.isShallow())
        throw new RepositoryError(`${cause} The clone is shallow, so its own tags prove nothing.`, `${cure}.`);
    const doubt = new RepositoryError(`${cause} The clone may not have all the tags.`, `${cure}, or set "tags-from" to local to trust the clone alone.`);
    return tagList(local, undefined, doubt);
}
