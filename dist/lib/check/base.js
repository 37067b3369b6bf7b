// The version before the change: the same file, on the base as it stands now.
import { ManifestError } from '../manifest/error.js';
import { asRepositoryError, ifReadable, RepositoryError } from '../repository/repository.js';
import { warning } from '../rules/finding.js';
import { readWritten } from '../rules/spelling.js';
import { quote } from '../text/quote.js';
import { compare } from '../version/compare.js';
import { Version } from '../version/version.js';
import { readFileVersion } from './files.js';
/** A commit that cannot be read is an error. */
async function versionAt(commit, request, series, { sources }) {
    try {
        const read = readWritten((await readFileVersion(request, sources.filesAt(commit))).text, series);
        return read instanceof Version ? read : 'broken';
    }
    catch (error) {
        if (!(error instanceof ManifestError))
            throw error;
        return error.kind === 'missing' || error.kind === 'no-version' ? 'new' : 'broken';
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
        if (before instanceof Version && compare(before, version) === 0)
            return true;
    }
    return false;
}
async function compareWith({ commit, name }, change, context) {
    for (const { request } of change.files.versions) {
        const version = await versionAt(commit, request, change.series, context);
        if (version === 'broken') {
            const message = `${quote(request.path)} holds no valid version on ${name}, so it was not compared with that.`;
            context.findings.push(warning('unread-file', message, 'See for yourself that the version does not go back.'));
        }
        if (!(version instanceof Version))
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
