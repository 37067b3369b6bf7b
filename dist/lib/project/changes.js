// The files that a change touches, and which of them call for a bump.
import { posix } from 'node:path';
import { fileListMatcher } from '../rules/path-glob.js';
/** Those of the change alone, not of a base that has moved on. Outside a pull request, uncommitted ones too. */
export async function listChanges(base, commit, { run, repository }) {
    const isCheckedOut = !run.pull && commit === undefined && (repository.workspace.hasClone || run.commit === undefined);
    const head = run.pull?.head ?? commit ?? (isCheckedOut ? undefined : run.commit) ?? (await repository.head());
    const committed = await repository.changedFiles(base.commit, head);
    return isCheckedOut ? [...committed, ...(await repository.uncommittedFiles())] : committed;
}
/** Whether a file, by its path from the root, is one that `paths` lists for the package in `directory`. */
export function pathsMatcher(globs) {
    const matches = globs.length === 0 ? () => true : fileListMatcher(globs);
    // `**` matches no `..`, yet what is excluded at any depth is excluded among the shared files too.
    const isKept = fileListMatcher(globs.filter((glob) => glob.startsWith('!**')));
    return (directory, path) => {
        const route = posix.relative(`/${directory}`, `/${path}`);
        return matches(route) && (!route.startsWith('../') || isKept(path));
    };
}
/** For one package with `paths` set: a changed file that calls for a bump, or `false`. */
export async function findChangedFile(directory, files, base, context) {
    const matches = pathsMatcher(context.settings.paths);
    const isListed = (path) => matches(directory, path);
    const changedFile = (await listChanges(base, files.commit, context)).find(isListed) ?? false;
    // A mistyped glob would excuse every change.
    const isIdle = changedFile === false && !(await files.source.listAll()).some(isListed);
    return { changedFile, findings: isIdle ? [{ id: 'unused-input', why: 'idle-paths', directory }] : [] };
}
