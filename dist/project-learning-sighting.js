'use strict';

const node_path = require('node:path');
const main = require('./index.js');
const versionFiles = require('./project-version-files.js');

const WILDCARD = /[*?[{]/;
function keysOrItems(...names) {
    return (name) => names.includes(name) || /^\d+$/.test(name);
}
function textsAt(outline, path) {
    return outline.texts(path).map(({ text }) => text);
}
function excluding(globs) {
    return globs.map((glob) => `!${glob}`);
}
function normalise(glob) {
    const mark = glob.startsWith('!') ? '!' : '';
    const folders = glob.slice(mark.length).split(/[/\\]/);
    return mark + (folders.filter((folder) => folder !== '' && folder !== '.').join('/') || '.');
}
async function npmGlobs(source) {
    const manifest = (await versionFiles.LOAD.json()).outlineJson(source, keysOrItems('workspaces', 'packages'));
    return textsAt(manifest, manifest.entry('workspaces.packages') ? 'workspaces.packages' : 'workspaces');
}
async function lernaGlobs(source, earlier) {
    const lerna = (await versionFiles.LOAD.json()).outlineJson(source, keysOrItems('packages'));
    if (lerna.entry('packages'))
        return textsAt(lerna, 'packages');
    return earlier.some(({ manifest }) => manifest === 'package.json') ? [] : ['packages/*'];
}
async function cargoGlobs(source) {
    const cargo = (await versionFiles.LOAD.toml()).outlineToml(source, keysOrItems('workspace', 'members', 'exclude'));
    const members = textsAt(cargo, 'workspace.members').map(normalise);
    const named = new Set(members.filter((member) => !WILDCARD.test(member)));
    const depth = (glob) => (glob.includes('**') ? Infinity : glob.split('/').length);
    const deepest = members.reduce((most, member) => Math.max(most, named.has(member) ? 0 : depth(member)), 0);
    const folders = textsAt(cargo, 'workspace.exclude')
        .map(normalise)
        .filter((folder) => !named.has(folder));
    return [...members, ...excluding(folders.flatMap((one) => (depth(one) < deepest ? [one, `${one}/**`] : [one])))];
}
async function uvGlobs(source) {
    const project = (await versionFiles.LOAD.toml()).outlineToml(source, keysOrItems('tool', 'uv', 'workspace', 'members', 'exclude'));
    return [...textsAt(project, 'tool.uv.workspace.members'), ...excluding(textsAt(project, 'tool.uv.workspace.exclude'))];
}
function yamlGlobs(key, ignored) {
    return async (source) => {
        const { yamlTexts } = await versionFiles.LOAD.yaml();
        return [...yamlTexts(source, key), ...excluding(ignored === undefined ? [] : yamlTexts(source, ignored))];
    };
}
const DECLARATIONS = [
    { name: 'package.json', manifest: 'package.json', globsOf: npmGlobs },
    { name: 'pnpm-workspace.yaml', manifest: 'package.json', globsOf: yamlGlobs('packages') },
    { name: 'lerna.json', manifest: 'package.json', globsOf: lernaGlobs },
    { name: 'Cargo.toml', manifest: 'Cargo.toml', globsOf: cargoGlobs },
    { name: 'pyproject.toml', manifest: 'pyproject.toml', globsOf: uvGlobs },
    { name: 'pubspec.yaml', manifest: 'pubspec.yaml', globsOf: yamlGlobs('workspace') },
    { name: 'melos.yaml', manifest: 'pubspec.yaml', globsOf: yamlGlobs('packages', 'ignore') },
];
async function readWorkspace(names, directory, read) {
    const files = new versionFiles.Files(read);
    const workspaces = [];
    for (const { name, manifest, globsOf } of DECLARATIONS) {
        const source = names.includes(name) ? await files.open(node_path.posix.join(directory, name)) : undefined;
        if (!source)
            continue;
        const globs = (await globsOf(source, workspaces)).filter((glob) => glob !== '').map(normalise);
        if (globs.some((glob) => !glob.startsWith('!')))
            workspaces.push({ file: source.path, globs, manifest });
    }
    return workspaces;
}

function packageOf(directory, identity, manifest, versionFile) {
    const declared = identity?.name ?? '';
    const folder = node_path.posix.basename(directory);
    const names = [declared, directory, declared.slice(declared.search(/[^/:]*$/)), folder].filter(Boolean);
    const isPrivate = identity?.isPrivate ?? false;
    return {
        directory,
        name: declared || folder,
        names,
        manifest,
        isPrivate,
        isPublished: declared !== '' && !isPrivate,
        versionFile,
    };
}
async function identifyPackage(directory, files, first) {
    const names = await files.list(directory);
    const paths = [first ?? [], main.knownManifests(names, directory, ''), main.furtherManifests(names, directory, '')]
        .flat()
        .map(({ path }) => path);
    if (names.includes('go.mod'))
        paths.push(node_path.posix.join(directory, 'go.mod'));
    let found = packageOf(directory, undefined, paths[0], first);
    for (const path of new Set(paths)) {
        const identity = await main.unlessBroken(versionFiles.readIdentity(path, (wanted) => files.read(wanted)));
        if (identity?.name === undefined)
            continue;
        if (!identity.isPrivate || path === first?.path)
            return packageOf(directory, identity, path, first);
        if (!found.isPrivate)
            found = packageOf(directory, identity, path, first);
    }
    return found;
}
async function describePackage(directory, files, context, known) {
    const versionFile = known ??
        context.namedFiles[0] ??
        (await main.unlessBroken(versionFiles.findManifests(directory, files, context)))?.versions[0]?.request;
    return identifyPackage(directory, files, versionFile);
}
async function workspacesIn(directory, files) {
    return readWorkspace(await files.list(directory), directory, (path) => files.read(path));
}

const MOST_READ = 40;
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
async function findPackageNamed(prefix, files, { repository }, { except, isExact } = {}) {
    const spell = isExact ? (name) => name : main.nameIn;
    const [wanted, words] = [spell(prefix.replace(/[/@_-]$/, '')), new Set(main.wordsOf(prefix))];
    const isFolder = (folder) => [folder, node_path.posix.basename(folder)].some((name) => spell(name) === wanted);
    const likeness = (folder) => isFolder(folder) ? Infinity : main.wordsOf(node_path.posix.basename(folder)).filter((word) => words.has(word)).length;
    const folders = [...(await manifestFolders(files)).keys()]
        .filter((folder) => folder !== except && (!isExact || folder !== repository.workspace.directory))
        .map((folder) => ({ folder, likeness: likeness(folder), depth: folder.split('/').length }))
        .sort((a, b) => Number(b.likeness > a.likeness) - Number(b.likeness < a.likeness) || a.depth - b.depth);
    const known = main.remember(identified, files, () => new Map());
    let byFolder;
    for (const { folder } of folders.slice(0, MOST_READ)) {
        if (byFolder && !main.wordsOf(folder).some((word) => words.has(word)))
            break;
        const found = await main.remember(known, folder, () => identifyPackage(folder, files));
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
async function hasReleased(manifest, { highest }, { before, tags, context }) {
    const isHighest = (text) => {
        const version = main.readLeniently(text);
        return version?.isPrerelease === highest.version.isPrerelease && main.compareCores(version, highest.version) === 0;
    };
    if (before !== undefined && isHighest(before))
        return true;
    if (!manifest || !tags)
        return false;
    const files = context.repository.filesAt(await tags.commitOf(highest.tag));
    return isHighest((await main.unlessBroken(versionFiles.readFileVersion(manifest, files)))?.text ?? '');
}

exports.describePackage = describePackage;
exports.findPackageNamed = findPackageNamed;
exports.hasReleased = hasReleased;
exports.identifyPackage = identifyPackage;
exports.manifestFolders = manifestFolders;
exports.packageOf = packageOf;
exports.sightings = sightings;
exports.workspacesIn = workspacesIn;
