'use strict';

Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });

const main = require('./index.js');
const versionFiles = require('./project-version-files.js');
const root = require('./project-packages-root.js');
const _package = require('./project-packages-package.js');
const node_path = require('node:path');
const trees = require('./repository-files-trees.js');
const changes = require('./project-changes.js');

const INHERITED = /^(?:Cargo\.toml|pom\.xml|Directory\.Build\.props|gradle\.properties)$/;
function* foldersAbove(path) {
    for (let folder = path; folder !== '';)
        yield (folder = trees.parentOf(folder));
}
async function touched(changes$1, folders, read, { settings }) {
    const matches = changes.pathsMatcher(settings.paths);
    const found = new Map();
    const note = (folder, path) => void found.set(folder, found.get(folder) || path);
    for (const path of changes$1) {
        for (const folder of foldersAbove(path)) {
            if (!folders.has(folder) || !(await read(folder)).own)
                continue;
            note(folder, matches(folder, path) && path);
            break;
        }
        if (!INHERITED.test(node_path.posix.basename(path)))
            continue;
        for (const folder of folders.keys()) {
            const inherits = [...foldersAbove(folder)].includes(trees.parentOf(path)) && (await read(folder)).versions?.[0].file === path;
            if (inherits)
                note(folder, false);
        }
    }
    for (const folder of settings.paths.some((glob) => glob.startsWith('../')) ? folders.keys() : []) {
        const shared = changes$1.find((path) => !path.startsWith(`${folder}/`) && matches(folder, path));
        if (shared !== undefined && (await read(folder)).own)
            note(folder, shared);
    }
    return found;
}
async function changesOf(place, context) {
    try {
        return context.base && (await changes.listChanges(await context.base(), place.commit, context));
    }
    catch (error) {
        throw new main.Halted({ id: 'error', why: 'changes', failure: main.asRepositoryError(error) });
    }
}
async function warnOfIdlePaths(changed, folders, { source }, { settings }) {
    const [directory] = changed.keys();
    if (settings.paths.length === 0 || directory === undefined || [...changed.values()].some(Boolean))
        return [];
    const matches = changes.pathsMatcher(settings.paths);
    const isListed = (path) => [directory, ...foldersAbove(path)].some((folder) => folders.has(folder) && matches(folder, path));
    return (await source.listAll()).some(isListed) ? [] : [{ id: 'unused-input', why: 'idle-paths', directory }];
}

const MOST_TRIED = 20;
async function hasAnyPackage(folders, read) {
    for (const folder of folders.slice(0, MOST_TRIED))
        if ((await read(folder)).own)
            return true;
    return folders.length > MOST_TRIED;
}
async function proposePackages(start, place, root$1, without, context) {
    const { directory } = context.repository.workspace;
    const rootFiles = root$1?.proposal?.files;
    const isRootUsed = rootFiles !== undefined && !(await root.isIdleRoot(rootFiles, context));
    if (isRootUsed && context.settings.packages[0] === 'auto')
        return undefined;
    const folders = await root.packageFolders(place.source, context);
    const readings = new Map();
    const rootPackage = isRootUsed && (await _package.identifyPackage(directory, place.source, rootFiles.versions[0].request));
    if (root$1 && rootPackage && !(folders.size > 0 && _package.isVirtual(rootPackage))) {
        folders.set(directory, { manifests: undefined, isNamed: true });
        readings.set(directory, Promise.resolve({ own: rootPackage, versions: rootFiles.versions, findings: root$1.findings }));
    }
    const siblings = [...folders.keys()].sort();
    const changes = siblings.length === 0 ? undefined : await changesOf(place, context);
    const read = (folder) => main.remember(readings, folder, () => root.readPackage(folder, folders.get(folder) ?? { manifests: undefined, isNamed: false }, place.source, context, changes));
    const changed = changes && (await touched(changes, folders, read, context));
    const listed = [];
    for (const folder of siblings)
        if (changed?.has(folder) ?? true)
            listed.push(await read(folder));
    const packages = listed.flatMap(({ own, ...rest }) => (own ? [{ own, ...rest }] : []));
    const passedOver = (await Promise.all(readings.values())).flatMap(({ own, findings }) => (own ? [] : findings));
    if (packages.length === 0 && !(changed && (await hasAnyPackage(siblings, read))))
        return undefined;
    const isOne = siblings.length === 1 || (!changed && packages.length === 1);
    const proposed = packages.map(({ own, versions, findings }) => {
        const member = {
            ...own,
            siblings,
            isMain: isOne || own.directory === directory,
            changedFile: changed?.get(own.directory),
        };
        return {
            package: own,
            findings,
            ...(versions && { proposal: { ...versionFiles.proposeFile(start, { ...place, versions }), member } }),
        };
    });
    const error = without.find(({ kind }) => kind === 'computed');
    const ofRoot = error ? [{ id: 'unread-file', why: 'computed', error, instead: undefined }] : [];
    return {
        proposed,
        packages: isOne && proposed.length === 1 ? 'one' : 'several',
        findings: [...ofRoot, ...passedOver, ...(changed ? await warnOfIdlePaths(changed, folders, place, context) : [])],
    };
}

exports.proposePackages = proposePackages;
