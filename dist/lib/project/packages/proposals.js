// A proposal for each package of the repository or, on a change, for each that the change touches.
import { posix } from 'node:path';
import { asRepositoryError, remember } from '../../repository/repository.js';
import { Halted } from '../../rules/finding.js';
import { listChanges, pathsMatcher } from '../changes.js';
import { proposeFile } from '../version-files.js';
import { packageFolders, parentOf } from './folders.js';
import { identifyPackage } from './package.js';
import { readPackage } from './read.js';
import { isIdleRoot } from './root.js';
/** A package may take its version from one of these in a folder above it. */
const INHERITED = /^(?:Cargo\.toml|pom\.xml|Directory\.Build\.props|gradle\.properties)$/;
/** Where a change touches no package, so many folders are tried to see that there is any. */
const MOST_TRIED = 20;
function* foldersAbove(path) {
    for (let folder = path; folder !== '';)
        yield (folder = parentOf(folder));
}
/** Each package that the change touches, with a changed file that calls for a bump, or `false` where none does. */
async function touched(changes, folders, read, { settings }) {
    const matches = pathsMatcher(settings.paths);
    const found = new Map();
    const note = (folder, path) => void found.set(folder, found.get(folder) || path);
    for (const path of changes) {
        for (const folder of foldersAbove(path)) {
            if (!folders.has(folder) || !(await read(folder)).own)
                continue;
            note(folder, matches(folder, path) && path);
            break;
        }
        if (!INHERITED.test(posix.basename(path)))
            continue;
        for (const folder of folders.keys()) {
            const inherits = [...foldersAbove(folder)].includes(parentOf(path)) && (await read(folder)).versions?.[0].file === path;
            if (inherits)
                note(folder, false);
        }
    }
    // Such a glob leads out of the package, to files that several share.
    for (const folder of settings.paths.some((glob) => glob.startsWith('../')) ? folders.keys() : []) {
        const shared = changes.find((path) => !path.startsWith(`${folder}/`) && matches(folder, path));
        if (shared !== undefined && (await read(folder)).own)
            note(folder, shared);
    }
    return found;
}
async function changesOf(place, context) {
    try {
        return context.base && (await listChanges(await context.base(), place.commit, context));
    }
    catch (error) {
        throw new Halted({ id: 'error', why: 'changes', failure: asRepositoryError(error) });
    }
}
async function hasAnyPackage(folders, read) {
    for (const folder of folders.slice(0, MOST_TRIED))
        if ((await read(folder)).own)
            return true;
    return folders.length > MOST_TRIED;
}
/** `undefined` where the root is the one package, or there is none. `without` tells why the root holds no version. */
export async function proposePackages(start, place, root, without, context) {
    const { directory } = context.repository.workspace;
    const rootFiles = root?.proposal?.files;
    const isRootUsed = rootFiles !== undefined && !(await isIdleRoot(rootFiles, context));
    if (isRootUsed && context.settings.packages[0] === 'auto')
        return undefined;
    const folders = await packageFolders(place.source, context);
    const readings = new Map();
    if (root && isRootUsed) {
        const own = await identifyPackage(directory, place.source, rootFiles.versions[0].request);
        folders.set(directory, { manifests: undefined, isNamed: true });
        readings.set(directory, Promise.resolve({ own, versions: rootFiles.versions, findings: root.findings }));
    }
    const read = (folder) => remember(readings, folder, () => readPackage(folder, folders.get(folder) ?? { manifests: undefined, isNamed: false }, place.source, context));
    const siblings = [...folders.keys()].sort();
    const changes = siblings.length === 0 ? undefined : await changesOf(place, context);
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
            ...(versions && { proposal: { ...proposeFile(start, { ...place, versions }), member } }),
        };
    });
    const error = without.find(({ kind }) => kind === 'computed');
    const ofRoot = error ? [{ id: 'unread-file', why: 'computed', error, instead: undefined }] : [];
    return {
        proposed,
        packages: isOne && proposed.length === 1 ? 'one' : 'several',
        findings: [...ofRoot, ...passedOver],
    };
}
