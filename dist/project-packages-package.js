'use strict';

Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });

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
    const path = folders.filter((folder) => folder !== '' && folder !== '.').join('/') || '.';
    return mark + path.replace(/^!/, '\\!');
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
function isVirtual({ isPublished, isPrivate, versionFile }) {
    return !isPublished && !isPrivate && versionFile?.path.endsWith('Cargo.toml') === true;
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

exports.describePackage = describePackage;
exports.identifyPackage = identifyPackage;
exports.isVirtual = isVirtual;
exports.packageOf = packageOf;
exports.workspacesIn = workspacesIn;
