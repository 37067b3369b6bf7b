// The version files of the commit being checked: where they are read, which they are, and what they hold.
import { ManifestError } from '../manifest/error.js';
import { readVersionFile } from '../manifest/read.js';
import { knownManifests } from '../manifest/version-file.js';
import { ifReadable } from '../repository/repository.js';
import { Halted } from '../rules/finding.js';
export async function readFileVersion(request, files) {
    return { ...(await readVersionFile(request, (path) => files.read(path))), request };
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
async function commitToRead(context, tag) {
    const { run, repository } = context;
    const { pull } = run;
    if (tag !== '' && tag !== run.tag?.name)
        return commitOfNamedTag(tag, context);
    if (run.ignoresCheckout)
        return pull?.head ?? run.commit;
    if (repository.workspace.hasClone)
        return pull && (await isCheckoutWithout(pull.head, context)) ? pull.head : undefined;
    return run.commit === undefined || !repository.hasApi || (await isOnDisk(context)) ? undefined : run.commit;
}
async function discover({ settings, run, repository }, files) {
    const { directory, hasClone } = repository.workspace;
    const versions = [];
    const without = [];
    for (const request of knownManifests(await files.list(directory), directory, settings.versionPattern)) {
        try {
            versions.push(await readFileVersion(request, files));
        }
        catch (error) {
            if (!(error instanceof ManifestError && (error.kind === 'no-version' || error.kind === 'computed')))
                throw error;
            without.push(error);
        }
    }
    const instead = versions[0]?.file;
    if (instead === undefined) {
        const needsCheckout = run.workspace !== undefined && !hasClone && !repository.hasApi;
        throw new Halted({ id: 'error', why: 'no-manifest', directory, without, isPull: Boolean(run.pull), needsCheckout });
    }
    const error = without.find(({ kind }) => kind === 'computed');
    return { versions, findings: error ? [{ id: 'unread-file', why: 'computed', error, instead }] : [] };
}
/** The files that `version-file` names or, when it names none, the manifests in the working directory. */
export async function readVersionFiles(context, tag) {
    const { repository, namedFiles } = context;
    const commit = await commitToRead(context, tag);
    const files = commit === undefined ? repository.disk : repository.filesAt(commit);
    const { versions, findings } = namedFiles.length === 0 ? await discover(context, files) : { versions: [], findings: [] };
    for (const request of namedFiles)
        versions.push(await readFileVersion(request, files));
    return { files: { versions: versions, commit }, findings };
}
