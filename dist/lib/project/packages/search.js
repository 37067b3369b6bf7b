// Which folder holds the package that a prefix names.
import { posix } from 'node:path';
import { formatOf, isManifestName } from '../../manifest/formats.js';
import { remember } from '../../repository/repository.js';
import { nameIn, wordsOf } from '../../rules/prefix.js';
import { identifyPackage } from './package.js';
/** Each may be a request. Folders that share words with the prefix are read first. */
const MOST_READ = 40;
const folderLists = new WeakMap();
const identified = new WeakMap();
async function listFolders(files, isManifest) {
    const folders = new Map();
    for (const path of await files.listAll()) {
        const slash = path.lastIndexOf('/');
        const name = path.slice(slash + 1);
        if (isManifest(name) && !/(^|\/)node_modules\//.test(path))
            remember(folders, path.slice(0, Math.max(slash, 0)), () => []).push(name);
    }
    return folders;
}
/** Each folder that has a manifest, with the names of those. `withGuesses` adds files that only may be one, such as *.php. */
export function manifestFolders(files, withGuesses = false) {
    if (withGuesses)
        return listFolders(files, (name) => isManifestName(name) || formatOf(name)?.isGuess === true);
    return remember(folderLists, files, () => listFolders(files, isManifestName));
}
/** The package whose manifest declares that name, or else the one in a folder of that name. */
export async function findPackageNamed(prefix, files, { repository }, { except, isExact } = {}) {
    const spell = isExact ? (name) => name : nameIn;
    const [wanted, words] = [spell(prefix.replace(/[/@_-]$/, '')), new Set(wordsOf(prefix))];
    const isFolder = (folder) => [folder, posix.basename(folder)].some((name) => spell(name) === wanted);
    const likeness = (folder) => isFolder(folder) ? Infinity : wordsOf(posix.basename(folder)).filter((word) => words.has(word)).length;
    const folders = [...(await manifestFolders(files)).keys()]
        .filter((folder) => folder !== except && (!isExact || folder !== repository.workspace.directory))
        .map((folder) => ({ folder, likeness: likeness(folder), depth: folder.split('/').length }))
        .sort((a, b) => Number(b.likeness > a.likeness) - Number(b.likeness < a.likeness) || a.depth - b.depth);
    const known = remember(identified, files, () => new Map());
    let byFolder;
    for (const { folder } of folders.slice(0, MOST_READ)) {
        if (byFolder && !wordsOf(folder).some((word) => words.has(word)))
            break;
        const found = await remember(known, folder, () => identifyPackage(folder, files));
        if (found.names.some((name) => name !== posix.basename(folder) && spell(name) === wanted) ||
            spell(found.name) === wanted)
            return found;
        if (isFolder(folder))
            byFolder ??= found;
    }
    return byFolder;
}
