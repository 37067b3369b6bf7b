'use strict';

const node_path = require('node:path');
const main = require('./index.js');
const _package = require('./project-packages-package.js');
const versionFiles = require('./project-version-files.js');

const MOST_READ = 40;
const MOST_READ_IN_CLONE = 10_000;
const ASIDE = /^(?:\..*|_*(?:examples?|samples?|demos?|tests?|specs?|e2e|test[-_]?data|(?:test[-_])?fixtures?|mocks?|bench(?:es|marks?)?|vendor(?:ed)?|(?:third|3rd)[-_]?party|externals?|deps|pods)_*)$/i;
const folderLists = new WeakMap();
const identified = new WeakMap();
async function listFolders(files, isManifest) {
    const folders = new Map();
    for (const path of await files.listAll()) {
        const slash = path.lastIndexOf('/');
        const name = path.slice(slash + 1);
        if (isManifest(name) && !/(^|\/)node_modules\//.test(path))
            main.remember(folders, path.slice(0, Math.max(slash, 0)), () => []).push(name);
    }
    return folders;
}
function manifestFolders(files, withGuesses = false) {
    if (withGuesses)
        return listFolders(files, (name) => main.isManifestName(name) || main.formatOf(name)?.isGuess === true);
    return main.remember(folderLists, files, () => listFolders(files, main.isManifestName));
}
function depthOf(folder) {
    const steps = folder.split('/');
    return steps.slice(0, -1).some((step) => ASIDE.test(step)) ? Infinity : steps.length;
}
async function findPackageNamed(prefix, files, { repository }, { except, isExact } = {}) {
    const spell = isExact ? (name) => name : main.nameIn;
    const [wanted, words] = [spell(prefix.replace(/[/@_-]$/, '')), new Set(main.wordsOf(prefix))];
    const isFolder = (folder) => [folder, node_path.posix.basename(folder)].some((name) => spell(name) === wanted);
    const likeness = (folder) => isFolder(folder) ? Infinity : main.wordsOf(node_path.posix.basename(folder)).filter((word) => words.has(word)).length;
    const folders = [...(await manifestFolders(files)).keys()]
        .filter((folder) => folder !== except && (!isExact || folder !== repository.workspace.directory))
        .map((folder) => ({ folder, likeness: likeness(folder), depth: depthOf(folder) }))
        .sort((a, b) => b.likeness - a.likeness || a.depth - b.depth || 0);
    const known = main.remember(identified, files, () => new Map());
    let byFolder;
    for (const { folder } of folders.slice(0, repository.workspace.hasClone ? MOST_READ_IN_CLONE : MOST_READ)) {
        if (byFolder && depthOf(folder) === Infinity)
            continue;
        if (byFolder && !main.wordsOf(folder).some((word) => words.has(word)))
            break;
        const found = await main.remember(known, folder, () => _package.identifyPackage(folder, files));
        if (found.names.some((name) => name !== node_path.posix.basename(folder) && spell(name) === wanted) ||
            spell(found.name) === wanted)
            return found;
        if (isFolder(folder))
            byFolder ??= found;
    }
    return byFolder;
}

function sightings(prefixes, { catalog, leftOut }) {
    const seen = [...new Set(prefixes)].flatMap((prefix) => {
        const releases = catalog.shown(prefix).releases(main.lenientSeries(prefix), leftOut);
        const { highest } = main.survey(releases, undefined);
        return highest ? [{ prefix, releases, highest }] : [];
    });
    return seen.sort((a, b) => main.compare(b.highest.version, a.highest.version) || (a.prefix < b.prefix ? 1 : -1));
}
async function heldAt(manifest, { tag }, { tags, context }) {
    if (!manifest || !tags)
        return undefined;
    const files = context.repository.filesAt(await tags.commitOf(tag));
    return main.readLeniently((await main.unlessBroken(versionFiles.readFileVersion(manifest, files)))?.text ?? '');
}
async function hasReleased(manifest, { highest }, clues) {
    const isHighest = (version) => version?.isPrerelease === highest.version.isPrerelease && main.compareCores(version, highest.version) === 0;
    return isHighest(main.readLeniently(clues.before ?? '')) || isHighest(await heldAt(manifest, highest, clues));
}
async function hasKeptStep(manifest, series, clues) {
    const earlier = main.survey(series.releases, series.highest.version).below;
    return (earlier !== undefined && hasReleased(manifest, { ...series, highest: earlier }, { ...clues, before: undefined }));
}

exports.ASIDE = ASIDE;
exports.findPackageNamed = findPackageNamed;
exports.hasKeptStep = hasKeptStep;
exports.hasReleased = hasReleased;
exports.heldAt = heldAt;
exports.manifestFolders = manifestFolders;
exports.sightings = sightings;
