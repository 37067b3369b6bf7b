// A version file in, its version and line out. A reader, and with it its parser, is loaded when its format is met.
import { quote } from '../text/quote.js';
import { loneVersion, readPlain, readUnknown } from './data/plain.js';
import { isSoundFile, ManifestError } from './error.js';
import { Files } from './files.js';
import { formatOf, invitesPattern } from './formats.js';
import { matchPattern } from './pattern.js';
import { USE_PATTERN } from './source.js';
/** All that is loaded on demand. */
export const LOAD = {
    autoconf: () => import('./code/autoconf.js'),
    cargo: () => import('./data/cargo.js'),
    cmake: () => import('./code/cmake.js'),
    elixir: () => import('./code/elixir.js'),
    extension: () => import('./data/extension.js'),
    fields: () => import('./data/fields.js'),
    gradle: () => import('./code/gradle.js'),
    ini: () => import('./data/ini.js'),
    json: () => import('./data/json.js'),
    maven: () => import('./data/maven.js'),
    meson: () => import('./code/meson.js'),
    msbuild: () => import('./data/msbuild.js'),
    properties: () => import('./data/properties.js'),
    pyproject: () => import('./data/pyproject.js'),
    python: () => import('./code/python.js'),
    ruby: () => import('./code/ruby.js'),
    rubySpec: () => import('./code/ruby-spec.js'),
    sbt: () => import('./code/sbt.js'),
    setupCfg: () => import('./data/setup-cfg.js'),
    setupPy: () => import('./code/setup-py.js'),
    toml: () => import('./data/toml.js'),
    wordpress: () => import('./data/wordpress.js'),
    xml: () => import('./data/xml.js'),
    yaml: () => import('./data/yaml.js'),
};
const KEY_READERS = {
    json: async (source, key) => (await LOAD.json()).readJsonKey(source, key),
    yaml: async (source, key) => (await LOAD.yaml()).readYamlKey(source, key),
    toml: async (source, key) => (await LOAD.toml()).readTomlKey(source, key),
    xml: async (source, key) => (await LOAD.xml()).readXmlKey(source, key),
    maven: async (source, key, files) => (await LOAD.maven()).readMavenKey(source, key, files),
    msbuild: async (source, key, files) => (await LOAD.msbuild()).readMsbuildKey(source, key, files),
    ini: async (source, key) => (await LOAD.ini()).readIniKey(source, key),
    properties: async (source, key) => (await LOAD.properties()).readPropertiesKey(source, key),
};
const READERS = {
    json: (source, files) => KEY_READERS.json(source, 'version', files),
    yaml: (source, files) => KEY_READERS.yaml(source, 'version', files),
    toml: (source, files) => KEY_READERS.toml(source, 'version', files),
    plain: readPlain,
    properties: async (source) => (await LOAD.properties()).readProperties(source),
    cargo: async (source, files) => (await LOAD.cargo()).readCargo(source, files),
    pyproject: async (source, files, reading) => (await LOAD.pyproject()).readPyproject(source, files, reading),
    'setup-cfg': async (source, files) => (await LOAD.setupCfg()).readSetupCfg(source, files),
    'setup-py': async (source, files, reading) => (await LOAD.setupPy()).readSetupPy(source, files, reading),
    python: async (source, files) => (await LOAD.python()).readPython(source, files),
    maven: async (source, files) => (await LOAD.maven()).readMaven(source, files),
    msbuild: async (source, files) => (await LOAD.msbuild()).readMsbuild(source, files),
    gradle: async (source, files) => (await LOAD.gradle()).readGradle(source, files),
    elixir: async (source) => (await LOAD.elixir()).readElixir(source),
    ruby: async (source) => (await LOAD.ruby()).readRuby(source),
    'ruby-spec': async (source, files) => (await LOAD.rubySpec()).readSpec(source, files),
    lerna: async (source) => (await LOAD.json()).readLerna(source),
    extension: async (source, _, reading) => (await LOAD.extension()).readExtension(source, reading),
    description: async (source) => (await LOAD.fields()).readDescription(source),
    cabal: async (source) => (await LOAD.fields()).readCabal(source),
    sbt: async (source) => (await LOAD.sbt()).readSbt(source),
    wordpress: async (source) => (await LOAD.wordpress()).readWordpress(source),
    cmake: async (source, files) => (await LOAD.cmake()).readCmake(source, files),
    meson: async (source, files) => (await LOAD.meson()).readMeson(source, files),
    autoconf: async (source, files) => (await LOAD.autoconf()).readAutoconf(source, files),
};
async function readByFormat(source, file, files) {
    const format = formatOf(source.path);
    if (file.key !== undefined)
        return KEY_READERS[format?.keys ?? 'properties'](source, file.key, files);
    if (!format?.reader)
        return readUnknown(source);
    const isNamed = !file.discovered;
    const lone = isNamed && invitesPattern(format) ? loneVersion(source) : undefined;
    // A pattern that is there to rescue a computed version says better where it is than a search would.
    const searches = (isNamed || file.isFurther === true) && file.pattern?.use !== 'rescue';
    return lone ?? READERS[format.reader](source, files, { isNamed, searches });
}
async function readSource(source, file, files) {
    const { pattern } = file;
    if (!pattern)
        return readByFormat(source, file, files);
    if (pattern.use === 'rescue') {
        return readByFormat(source, file, files).catch((error) => {
            const rescued = isSoundFile(error) && matchPattern(source, pattern.regex);
            if (!rescued)
                throw error;
            return rescued;
        });
    }
    const matched = matchPattern(source, pattern.regex);
    if (matched)
        return matched;
    if (pattern.use === 'first')
        return readByFormat(source, file, files);
    const predicate = `has no match for the "version-pattern" ${quote(pattern.regex.source)}`;
    throw source.refuse('no-version', predicate, `${USE_PATTERN} as this file writes it.`);
}
/**
 * Throws a ManifestError when the file gives no version. What `read` and `list` throw passes through. Without `list`,
 * a file that a manifest does not name is looked for only in its usual places.
 */
export async function readVersionFile(file, read, list) {
    const files = new Files(read, list);
    const isGuess = file.discovered && formatOf(file.path)?.isGuess;
    const source = await (isGuess ? files.openIfText(file.path) : files.open(file.path));
    if (!source) {
        throw new ManifestError(file.discovered ? 'no-version' : 'missing', `There is no ${isGuess ? 'text ' : ''}file ${quote(file.path)}.`, 'Set "version-file" to the path of the file from "working-directory", and see that this commit has it.', { file: file.path });
    }
    const found = await readSource(source, file, files);
    if (found.text === '') {
        throw found.source.refuse('no-version', 'has an empty version', 'Write the version there.', found.offset);
    }
    const version = { text: found.text, file: found.source.path, line: found.source.lineAt(found.offset) };
    return found.isNumbersOnly && /^[\d.]+$/.test(found.text) ? { ...version, isNumbersOnly: true } : version;
}
