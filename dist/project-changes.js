'use strict';

Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });

const node_path = require('node:path');
const pathGlob = require('./rules-path-glob.js');

async function listChanges(base, commit, { run, repository }) {
    const isCheckedOut = !run.pull && commit === undefined && (repository.workspace.hasClone || run.commit === undefined);
    const head = run.pull?.head ?? commit ?? (isCheckedOut ? undefined : run.commit) ?? (await repository.head());
    const committed = await repository.changedFiles(base.commit, head);
    return isCheckedOut ? [...committed, ...(await repository.uncommittedFiles())] : committed;
}
function pathsMatcher(globs) {
    const matches = globs.length === 0 ? () => true : pathGlob.fileListMatcher(globs);
    const isKept = pathGlob.fileListMatcher(globs.filter((glob) => glob.startsWith('!**')));
    return (directory, path) => {
        const route = node_path.posix.relative(`/${directory}`, `/${path}`);
        return matches(route) && (!route.startsWith('../') || isKept(path));
    };
}
async function findChangedFile(directory, files, base, context) {
    const matches = pathsMatcher(context.settings.paths);
    const isListed = (path) => matches(directory, path);
    const changedFile = (await listChanges(base, files.commit, context)).find(isListed) ?? false;
    const isIdle = changedFile === false && !(await files.source.listAll()).some(isListed);
    return { changedFile, findings: isIdle ? [{ id: 'unused-input', why: 'idle-paths', directory }] : [] };
}

exports.findChangedFile = findChangedFile;
exports.listChanges = listChanges;
exports.pathsMatcher = pathsMatcher;
