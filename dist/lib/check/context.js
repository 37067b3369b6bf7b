// What the steps of one check share.
import { join } from 'node:path';
import { planVersionFiles } from '../manifest/version-file.js';
import { Sources } from '../repository/sources.js';
import { findWorkspace, fromWorkingDirectory, innerCloneOf } from '../repository/workspace.js';
import { globMatcher } from '../rules/glob.js';
import { quote } from '../text/quote.js';
import { InputError } from './error.js';
export function once(compute) {
    let result;
    return () => (result ??= compute());
}
function locate({ workingDirectory, versionFile, versionPattern }, run) {
    const workspace = findWorkspace(workingDirectory, run.workspace);
    if (!workspace.exists && run.workspace === undefined) {
        throw new InputError(`"working-directory" is ${quote(workingDirectory)}, and there is no such folder.`, 'Correct it.');
    }
    const items = versionFile.map((item) => fromWorkingDirectory(workspace, item));
    const namedFiles = planVersionFiles(items, workspace.directory, versionPattern);
    // With `path: app` for actions/checkout, app/package.json is package.json to git and to the API.
    const inner = workspace.hasClone || !namedFiles[0] ? undefined : innerCloneOf(workspace, namedFiles[0].path);
    if (inner === undefined)
        return { workspace, namedFiles };
    if (namedFiles.some(({ path }) => !path.startsWith(`${inner}/`))) {
        throw new InputError(`The version files are not all in the clone at ${quote(inner)}.`, 'Check each repository in a step of its own.');
    }
    return {
        workspace: findWorkspace(join(workspace.root, inner), run.workspace),
        namedFiles: namedFiles.map((file) => ({ ...file, path: file.path.slice(inner.length + 1) })),
    };
}
function baseLookup({ base }, { pull }, sources) {
    if (base !== '')
        return once(async () => ({ commit: await sources.resolve(base), name: base }));
    if (!pull)
        return undefined;
    return once(async () => ({
        commit: pull.baseCommit ?? (await sources.branchTip(pull.baseBranch)),
        name: pull.baseBranch,
    }));
}
export function openContext(settings, run, findings) {
    const { workspace, namedFiles } = locate(settings, run);
    const sources = new Sources({
        tagsFrom: settings.tagsFrom,
        token: settings.token,
        workspace,
        isJob: run.workspace !== undefined,
    });
    const isIgnored = globMatcher(settings.ignoreTags);
    return {
        settings,
        run,
        workspace,
        sources,
        namedFiles,
        isIgnored,
        base: baseLookup(settings, run, sources),
        findings,
    };
}
