// The workspaces that a folder declares: which folders below it are its packages.
import { posix } from 'node:path';
import { Files } from './files.js';
import { LOAD } from './read.js';
const WILDCARD = /[*?[{]/;
/** Keeps the keys of these names, and the items of lists. */
function keysOrItems(...names) {
    return (name) => names.includes(name) || /^\d+$/.test(name);
}
function textsAt(outline, path) {
    return outline.texts(path).map(({ text }) => text);
}
function excluding(globs) {
    return globs.map((glob) => `!${glob}`);
}
/** `./a/`, `a\b` and `a//b` are written without the slashes that say nothing. */
function normalise(glob) {
    const mark = glob.startsWith('!') ? '!' : '';
    const folders = glob.slice(mark.length).split(/[/\\]/);
    const path = folders.filter((folder) => folder !== '' && folder !== '.').join('/') || '.';
    // In `./!a` the mark is a folder's first letter.
    return mark + path.replace(/^!/, '\\!');
}
async function npmGlobs(source) {
    const manifest = (await LOAD.json()).outlineJson(source, keysOrItems('workspaces', 'packages'));
    // Yarn also takes `{ packages, nohoist }`.
    return textsAt(manifest, manifest.entry('workspaces.packages') ? 'workspaces.packages' : 'workspaces');
}
/** With no list of its own, Lerna takes that of the package manager, and only then its default. */
async function lernaGlobs(source, earlier) {
    const lerna = (await LOAD.json()).outlineJson(source, keysOrItems('packages'));
    if (lerna.entry('packages'))
        return textsAt(lerna, 'packages');
    return earlier.some(({ manifest }) => manifest === 'package.json') ? [] : ['packages/*'];
}
/** Cargo's `exclude` is a folder with all below it, and yields to a member that is named without a wildcard. */
async function cargoGlobs(source) {
    const cargo = (await LOAD.toml()).outlineToml(source, keysOrItems('workspace', 'members', 'exclude'));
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
    const project = (await LOAD.toml()).outlineToml(source, keysOrItems('tool', 'uv', 'workspace', 'members', 'exclude'));
    return [...textsAt(project, 'tool.uv.workspace.members'), ...excluding(textsAt(project, 'tool.uv.workspace.exclude'))];
}
function yamlGlobs(key, ignored) {
    return async (source) => {
        const { yamlTexts } = await LOAD.yaml();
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
/** Reads only files that are among `names`, those of `directory`. Throws a ManifestError when one is broken. */
export async function readWorkspace(names, directory, read) {
    const files = new Files(read);
    const workspaces = [];
    for (const { name, manifest, globsOf } of DECLARATIONS) {
        const source = names.includes(name) ? await files.open(posix.join(directory, name)) : undefined;
        if (!source)
            continue;
        const globs = (await globsOf(source, workspaces)).filter((glob) => glob !== '').map(normalise);
        if (globs.some((glob) => !glob.startsWith('!')))
            workspaces.push({ file: source.path, globs, manifest });
    }
    return workspaces;
}
