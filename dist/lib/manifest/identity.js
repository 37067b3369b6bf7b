// What a manifest says of its package beside the version: its name, and whether it is published.
import { posix } from 'node:path';
import { ifWritten } from './error.js';
import { Files } from './files.js';
import { ecosystemOf, formatOf } from './formats.js';
import { readGoModule } from './go-module.js';
import { LOAD } from './read.js';
const NAMELESS = { name: undefined, isPrivate: false };
function published(name) {
    return { name, isPrivate: false };
}
async function identifyJson(source) {
    const manifest = (await LOAD.json()).outlineJson(source, (name) => name === 'name' || name === 'private');
    const mark = manifest.entry('private');
    return { name: manifest.text('name')?.text, isPrivate: mark?.isTrue === true || mark?.text === 'true' };
}
async function identifyYaml(source) {
    const { yamlTexts } = await LOAD.yaml();
    const isPrivate = ecosystemOf(source.path) === 'dart' && yamlTexts(source, 'publish_to')[0] === 'none';
    return { name: yamlTexts(source, 'name')[0], isPrivate };
}
async function identifyToml(source) {
    return published((await LOAD.toml()).outlineToml(source, (name) => name === 'name').text('name')?.text);
}
/** The other formats declare no name. */
const IDENTIFIERS = {
    json: identifyJson,
    yaml: identifyYaml,
    toml: identifyToml,
    cargo: async (source, files) => (await LOAD.cargo()).identifyCargo(source, files),
    pyproject: async (source) => (await LOAD.pyproject()).identifyPyproject(source),
    'setup-cfg': async (source) => (await LOAD.setupCfg()).identifySetupCfg(source),
    'setup-py': async (source, files) => (await LOAD.setupPy()).identifySetupPy(source, files),
    maven: async (source) => (await LOAD.maven()).identifyMaven(source),
    msbuild: async (source, files) => (await LOAD.msbuild()).identifyMsbuild(source, files),
    gradle: async (source, files) => published(await (await LOAD.gradle()).gradleName(source, files)),
    properties: async (source, files) => published(await (await LOAD.gradle()).gradleName(source, files)),
    elixir: async (source) => published((await LOAD.elixir()).elixirName(source)),
    'ruby-spec': async (source, files) => published(await (await LOAD.rubySpec()).specName(source, files)),
    extension: async (source) => published((await LOAD.extension()).extensionName(source)),
    description: async (source) => published((await LOAD.fields()).descriptionName(source)),
    cabal: async (source) => published((await LOAD.fields()).cabalName(source)),
    wordpress: async (source) => published((await LOAD.wordpress()).wordpressName(source)),
    cmake: async (source, files) => published(await (await LOAD.cmake()).cmakeName(source, files)),
    meson: async (source) => published((await LOAD.meson()).mesonName(source)),
    autoconf: async (source, files) => published(await (await LOAD.autoconf()).autoconfName(source, files)),
};
/** Throws a ManifestError when the file is broken. One that is not there has no name. */
export async function readIdentity(path, read) {
    if (ecosystemOf(path) === 'go') {
        const module = (await readGoModule(path, read))?.module;
        // gopkg.in writes the major as `.v3`.
        return published(module && posix.basename(module.replace(/\/v\d+$/, '')).replace(/\.v\d+$/, ''));
    }
    const format = formatOf(path);
    const identify = format?.reader && IDENTIFIERS[format.reader];
    if (!identify)
        return NAMELESS;
    const files = new Files(read);
    const source = await (format.isGuess ? files.openIfText(path) : files.open(path));
    const identity = (source && (await ifWritten(() => identify(source, files)))) ?? NAMELESS;
    return identity.name === '' ? { ...identity, name: undefined } : identity;
}
