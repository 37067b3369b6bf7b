// The version before the change: the same file, on the base as it stands now.
import { ManifestError } from '../manifest/error.js';
import { asRepositoryError, ifReadable, RepositoryError } from '../repository/repository.js';
import { readWritten } from '../rules/spelling.js';
import { compare } from '../version/compare.js';
import { Version } from '../version/version.js';
import { readFileVersion } from './files.js';
/** `undefined` if the file is absent or broken at that commit. A commit that cannot be read is an error. */
async function versionAt(commit, request, series, { sources }) {
    try {
        const read = readWritten((await readFileVersion(request, sources.filesAt(commit))).text, series);
        return read instanceof Version ? read : undefined;
    }
    catch (error) {
        if (error instanceof ManifestError)
            return undefined;
        throw error;
    }
}
/** The commits that the files may have come from. With no clone, the disk does not tell. */
async function originsOf({ commit }, { run: { pull }, sources }) {
    if (commit !== undefined)
        return [commit];
    if (!pull)
        return [await sources.head()];
    const checkedOut = await ifReadable(sources.head());
    const both = [pull.merge, pull.head].filter((each) => each !== undefined);
    return checkedOut !== undefined && both.includes(checkedOut) ? [checkedOut] : both;
}
/** Whether the version is still that of the commit at which the change left the base. */
async function isUntouched({ version, files, series }, request, tip, context) {
    if (tip === context.run.pull?.baseCommit)
        return false;
    for (const origin of await originsOf(files, context)) {
        const fork = await context.sources.mergeBase(origin, tip);
        const before = fork === tip ? undefined : await versionAt(fork, request, series, context);
        if (before && compare(before, version) === 0)
            return true;
    }
    return false;
}
async function compareWith({ commit, name }, change, context) {
    for (const { request } of change.files.versions) {
        const version = await versionAt(commit, request, change.series, context);
        if (!version)
            continue;
        const order = compare(change.version, version);
        if (order === 0)
            return { version, name, isUntouched: false };
        // Not knowing the fork point matters only where it would blame a change that is allowed to leave the version alone.
        const question = isUntouched(change, request, commit, context);
        const mustKnow = order < 0 && context.settings.unchanged === 'pass';
        return { version, name, isUntouched: (await (mustKnow ? question : ifReadable(question))) ?? false };
    }
    return undefined;
}
/** `undefined` when there is no base, or no file held a version there. */
export async function readBase(change, context) {
    try {
        return context.base && (await compareWith(await context.base(), change, context));
    }
    catch (error) {
        const { message, cure } = asRepositoryError(error);
        throw new RepositoryError(`The version on the base cannot be read. ${message}`, cure);
    }
}
