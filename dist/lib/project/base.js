// The version before the change: the same file, on the base as it stands now.
import { ManifestError, unlessBroken } from '../manifest/error.js';
import { asRepositoryError, ifReadable } from '../repository/repository.js';
import { Halted } from '../rules/finding.js';
import { readWritten } from '../rules/series.js';
import { compare } from '../version/compare.js';
import { Version } from '../version/version.js';
import { formerPath } from './moved-file.js';
import { folderOf } from './naming.js';
import { onDemand } from './on-demand.js';
import { warnOfStoreBuilds } from './store-build.js';
import { readFileVersion } from './version-files.js';
/** The file at a commit, also where only its letter case differs there. */
async function readAt(commit, request, { repository }) {
    const files = repository.filesAt(commit);
    const read = (path) => readFileVersion({ ...request, path }, files).catch((error) => {
        if (!(error instanceof ManifestError))
            throw error;
        return error.kind === 'missing' || error.kind === 'no-version' ? 'new' : 'broken';
    });
    const found = await read(request.path);
    const respelt = found === 'new' && !(await files.read(request.path)) ? await files.respell(request.path) : undefined;
    return respelt === undefined ? found : read(respelt);
}
/** A commit that cannot be read is an error. */
async function versionAt(commit, request, series, context) {
    const found = await readAt(commit, request, context);
    const version = typeof found === 'string' ? found : readWritten(found.text, series);
    return typeof version === 'string' || version instanceof Version ? version : 'broken';
}
/** The commits that the files may have come from. With no clone, the disk does not tell. */
async function originsOf({ commit }, { run: { pull }, repository }) {
    if (commit !== undefined)
        return [commit];
    if (!pull)
        return [await repository.head()];
    const checkedOut = await ifReadable(repository.head());
    const both = [pull.merge, pull.head].filter((each) => each !== undefined);
    return checkedOut !== undefined && both.includes(checkedOut) ? [checkedOut] : both;
}
/** Whether the version is still that of the commit at which the change left the base. */
async function isUntouched({ version, files, series }, request, tip, context) {
    if (tip === context.run.pull?.baseCommit)
        return false;
    for (const origin of await originsOf(files, context)) {
        const fork = await context.repository.mergeBase(origin, tip);
        const before = fork === tip || fork === undefined ? undefined : await versionAt(fork, request, series, context);
        if (before instanceof Version && compare(before, version) === 0)
            return true;
    }
    return false;
}
/** For learning the series. A base that cannot be read is reported when it is compared with. */
export async function textOnBase({ versions: [{ request }] }, context) {
    const found = context.base && (await ifReadable(context.base().then(({ commit }) => readAt(commit, request, context))));
    return typeof found === 'object' ? found.text : undefined;
}
/** Which changed file calls for a bump, where the changed files decide. */
async function changedFileOf({ proposal, files }, base, context) {
    if (proposal.member || context.settings.paths.length === 0)
        return { changedFile: proposal.member?.changedFile, findings: [] };
    return (await onDemand.changes()).findChangedFile(folderOf(proposal, context), files, base, context);
}
async function hasUnseenMembers({ proposal, files }, context) {
    const { settings, namedFiles, repository } = context;
    if (proposal.member || namedFiles.length > 0 || settings.packages[0] !== 'auto')
        return false;
    const declared = (await onDemand.package()).workspacesIn(repository.workspace.directory, files.source);
    return Boolean((await ifReadable(unlessBroken(declared)))?.length);
}
async function standAgainst(version, request, tip, change, context) {
    const order = compare(change.version, version);
    const untouched = order === 0 ? Promise.resolve(false) : isUntouched(change, request, tip.commit, context);
    const isLeftAlone = await ifReadable(untouched);
    if (order > 0 && !isLeftAlone) {
        const findings = await warnOfStoreBuilds(change.files, context.repository.filesAt(tip.commit));
        return { base: { version, name: tip.name, isUntouched: false }, findings };
    }
    const { changedFile, findings } = await changedFileOf(change, tip, context);
    // Not knowing the fork point matters only where it would blame a change that is allowed to leave the version alone.
    const mustKnow = context.settings.unchanged === 'pass' || changedFile === false;
    const isLeft = mustKnow ? await untouched : (isLeftAlone ?? false);
    const hasMembers = !mustKnow && (await hasUnseenMembers(change, context));
    return { base: { version, name: tip.name, isUntouched: isLeft, changedFile, hasMembers }, findings };
}
/** The file as the base has it: at the same path, or else at its former one. */
async function findOnBase(request, tip, { series, proposal, files }, context) {
    const version = await versionAt(tip.commit, request, series, context);
    const path = version === 'new' && (await formerPath(request.path, proposal.member, files, tip, context));
    return path
        ? [{ ...request, path }, await versionAt(tip.commit, { ...request, path }, series, context)]
        : [request, version];
}
async function compareWith(tip, change, context) {
    const broken = [];
    for (const found of change.files.versions) {
        const [request, version] = await findOnBase(found.request, tip, change, context);
        if (version === 'broken')
            broken.push({ id: 'unread-file', why: 'broken-base', path: request.path, base: tip.name });
        if (!(version instanceof Version))
            continue;
        const { base, findings } = await standAgainst(version, request, tip, change, context);
        return { base, findings: [...broken, ...findings] };
    }
    return { base: undefined, findings: broken };
}
/** There is none where no file held a version on the base. */
export async function readBase(change, base, context) {
    try {
        return await compareWith(await base, change, context);
    }
    catch (error) {
        throw new Halted({ id: 'error', why: 'base', failure: asRepositoryError(error) });
    }
}
