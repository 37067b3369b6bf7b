// Opening a repository: where its clone is, and how its API is reached. The action, the CLI and the library call this.
import { join } from 'node:path';
import { planVersionFiles } from '../manifest/version-file.js';
import { quote } from '../text/quote.js';
import { GitSource } from './git/source.js';
import { findJobStart } from './job.js';
import { RepositoryError } from './repository.js';
import { Sources } from './sources.js';
import { findWorkspace, fromWorkingDirectory, innerCloneOf, isClone } from './workspace.js';
function urlOf(variable, fallback) {
    return (variable || fallback).replace(/\/+$/, '');
}
function findAccess({ tagsFrom, token }, env) {
    const repository = env.GITHUB_REPOSITORY ?? '';
    const apiUrl = urlOf(env.GITHUB_API_URL, 'https://api.github.com');
    const unasked = (reason, cure) => new RepositoryError(`GitHub's API was not asked: ${reason}.`, cure);
    if (tagsFrom === 'local')
        return unasked('"tags-from" is local', 'To use the API, set "tags-from" to auto.');
    if (token === '') {
        return unasked('there is no token', 'To use the API, pass "token" (from a terminal, set GITHUB_TOKEN and GITHUB_REPOSITORY).');
    }
    if (!/^[\w-][\w.-]*\/(?!\.\.?$)[\w.-]+$/.test(repository)) {
        return unasked(`GITHUB_REPOSITORY is ${repository === '' ? 'not set' : quote(repository)}`, 'To use the API, set it to "owner/name".');
    }
    if (!/^https?:\/\/[^/]/i.test(apiUrl))
        return unasked(`GITHUB_API_URL is ${quote(apiUrl)}`, 'Set it to an https:// address.');
    return { apiUrl, repository, token, env };
}
function locate({ workingDirectory, versionFile, versionPattern }, jobWorkspace, jobStart) {
    const workspace = findWorkspace(workingDirectory, jobWorkspace, jobStart);
    const items = versionFile.map((item) => fromWorkingDirectory(workspace, item));
    const namedFiles = planVersionFiles(items, workspace.directory, versionPattern);
    // With `path: app` for actions/checkout, app/package.json is package.json to git and to the API.
    const inner = workspace.hasClone || !namedFiles[0] ? undefined : innerCloneOf(workspace, namedFiles[0].path, jobStart);
    if (inner === undefined)
        return [workspace, namedFiles];
    if (namedFiles.some(({ path }) => !path.startsWith(`${inner}/`))) {
        throw new RepositoryError(`The version files are not all in the clone at ${quote(inner)}.`, 'Check each repository in a step of its own.');
    }
    return [
        findWorkspace(join(workspace.root, inner), jobWorkspace, jobStart),
        namedFiles.map((file) => ({ ...file, path: file.path.slice(inner.length + 1) })),
    ];
}
/** `jobWorkspace` is the folder that the runner made for the job. A terminal has none. */
export function openRepository(options, env, jobWorkspace) {
    const { tagsFrom, token } = options;
    const isJob = jobWorkspace !== undefined;
    const jobStart = isJob ? findJobStart(env) : undefined;
    const [workspace, namedFiles] = locate(options, jobWorkspace, jobStart);
    const { root, isLeftOver } = workspace;
    const fullName = env.GITHUB_REPOSITORY;
    const credentials = token === '' ? undefined : { token, serverUrl: urlOf(env.GITHUB_SERVER_URL, 'https://github.com') };
    // From a terminal git may find a repository that has no .git: a bare one, or the one in GIT_DIR.
    const exists = !isJob || isClone(root);
    const git = new GitSource({ root, isTrusted: isJob, env }, { exists, isLeftOver, fullName, credentials });
    const access = findAccess(options, env);
    return { repository: new Sources({ tagsFrom, workspace, git, access, fullName, jobStart }), namedFiles };
}
