// The version files of the commit being checked: where they are read, which they are, and what they hold.
import { isSoundFile, unlessBroken } from '../manifest/error.js';
import { readIdentity } from '../manifest/identity.js';
import { readVersionFile } from '../manifest/read.js';
import { furtherManifests, knownManifests } from '../manifest/version-file.js';
import { ifReadable } from '../repository/repository.js';
import { Halted } from '../rules/finding.js';
export function proposeFile(start, files) {
    const [{ text, file, line }] = files.versions;
    return { ...start, origin: { kind: 'file', file, line }, text, files };
}
export function identityOf({ versions: [{ request }], source }) {
    return unlessBroken(readIdentity(request.path, (path) => source.read(path)));
}
/** Only a private root may have a version that nobody releases, or one in a repository whose tags all have prefixes. */
export async function mayBeIdle(root, context) {
    if ((await identityOf(root))?.isPrivate)
        return true;
    const prefixes = context.settings.tagPrefix === '' ? (await ifReadable(context.listing('')))?.catalog.prefixes() : undefined;
    return prefixes !== undefined && prefixes.length > 0 && !prefixes.includes('');
}
export async function readFileVersion(request, files) {
    return {
        ...(await readVersionFile(request, (path) => files.read(path), (directory) => files.list(directory))),
        request,
    };
}
/** A workflow can check out the base of a pull request. Its files would then always look unchanged. */
async function isCheckoutWithout(head, { repository, run }) {
    const checkedOut = await ifReadable(repository.head());
    if (checkedOut === undefined || checkedOut === head || checkedOut === run.pull?.merge)
        return false;
    return (await ifReadable(repository.isAncestor(head, checkedOut))) === false;
}
/** Without git, actions/checkout leaves the files and no clone. */
async function isOnDisk({ repository: { workspace, disk }, namedFiles: [first] }) {
    if (first)
        return (await disk.read(first.path)) !== undefined;
    return knownManifests(await disk.list(workspace.directory), workspace.directory, '').length > 0;
}
/** A tag that the user names need not be what is checked out, and it is the tag's files that must agree with it. */
async function commitOfNamedTag(tag, { repository, settings }) {
    if (settings.previousVersion !== '')
        return ifReadable(repository.resolve(`refs/tags/${tag}`));
    return repository.resolve(`refs/tags/${tag}`);
}
/** The commit to read the files from, where the disk does not hold them. */
async function commitToRead({ tag, target }, context) {
    const { run, repository } = context;
    const { pull } = run;
    if (tag !== '' && tag !== run.tag?.name)
        return commitOfNamedTag(tag, context);
    // What the job has checked out may hold a bump that it made.
    if (target && (await target()) !== (await ifReadable(repository.head())))
        return target();
    if (run.ignoresCheckout)
        return pull?.head ?? run.commit;
    if (run.defaultCheckout !== undefined && run.defaultCheckout !== run.commit) {
        const checkedOut = await ifReadable(repository.head());
        if (checkedOut === undefined || checkedOut === run.defaultCheckout)
            return run.commit;
    }
    if (repository.workspace.hasClone)
        return pull && (await isCheckoutWithout(pull.head, context)) ? pull.head : undefined;
    const canReadCommit = run.commit !== undefined && (repository.hasApi || repository.workspace.isLeftOver);
    return !canReadCommit || (await isOnDisk(context)) ? undefined : run.commit;
}
export async function sourceOf(subject, context) {
    const commit = await commitToRead(subject, context);
    return { commit, source: commit === undefined ? context.repository.disk : context.repository.filesAt(commit) };
}
/** The files of the commit being checked. */
export async function filesOf(subject, context) {
    return (subject.files ?? (await sourceOf(subject, context))).source;
}
/** The manifests of a folder that hold a version. The further ones are a last resort, so that they cause no mismatch. */
export async function findManifests(directory, files, { settings }, among) {
    const names = among ?? (await files.list(directory));
    const without = [];
    const read = (request) => readFileVersion(request, files).then((found) => [found], (error) => {
        if (!isSoundFile(error))
            throw error;
        const isTelling = error.kind === 'computed' || !request.isFurther;
        if (isTelling && !without.some(({ file }) => file === error.file))
            without.push(error);
        return [];
    });
    let versions = [];
    for (const request of knownManifests(names, directory, settings.versionPattern))
        versions.push(...(await read(request)));
    const [first] = versions;
    for (const request of first && !names.includes('lerna.json')
        ? []
        : furtherManifests(names, directory, settings.versionPattern)) {
        const outranksRoot = first?.file.endsWith('package.json') &&
            request.path.endsWith('lerna.json') &&
            (await readIdentity(first.file, (path) => files.read(path))).isPrivate;
        const found = versions.length === 0 || outranksRoot ? await read(request) : [];
        if (found.length > 0)
            versions = found;
    }
    const [instead] = versions;
    const error = without.find(({ kind, file }) => kind === 'computed' && !(instead?.request.isFurther && file === instead.request.path));
    return {
        versions,
        without,
        findings: error && instead ? [{ id: 'unread-file', why: 'computed', error, instead: instead.file }] : [],
    };
}
export function noManifest(without, { run, repository, settings }) {
    if (!['auto', 'all'].includes(settings.packages[0] ?? ''))
        return new Halted({ id: 'error', why: 'no-packages', globs: settings.packages });
    const { directory, hasClone } = repository.workspace;
    const needsCheckout = run.workspace !== undefined && !hasClone && !repository.hasApi;
    return new Halted({ id: 'error', why: 'no-manifest', directory, without, isPull: Boolean(run.pull), needsCheckout });
}
/** The files that `version-file` names. There is at least one. */
export async function readNamedFiles(subject, context) {
    const place = await sourceOf(subject, context);
    const versions = [];
    for (const request of context.namedFiles)
        versions.push(await readFileVersion(request, place.source));
    return { ...place, versions: versions };
}
