// A version file in, its version and line out. A reader, and with it its parser, is loaded when its format is met.
import { quote } from '../text/quote.js';
import { ManifestError } from './error.js';
import { Files } from './files.js';
import { formatOf, isKnown } from './formats.js';
import { USE_PATTERN } from './source.js';
/** Readers that know where their format keeps the version. Other formats keep it under the key `version`. */
const READERS = {
    cargo: async () => (await import('./data/cargo.js')).readCargo,
    pyproject: async () => (await import('./data/pyproject.js')).readPyproject,
    'setup-cfg': async () => (await import('./data/setup-cfg.js')).readSetupCfg,
    maven: async () => (await import('./data/maven.js')).readMaven,
    msbuild: async () => (await import('./data/msbuild.js')).readMsbuild,
    properties: async () => (await import('./data/properties.js')).readProperties,
    plain: async () => (await import('./data/plain.js')).readPlain,
    gradle: async () => (await import('./code/gradle.js')).readGradle,
    elixir: async () => (await import('./code/elixir.js')).readElixir,
    python: async () => (await import('./code/python.js')).readPython,
    ruby: async () => (await import('./code/ruby.js')).readRuby,
};
async function keyReader(format) {
    switch (format) {
        case 'json':
            return (await import('./data/json.js')).readJsonKey;
        case 'yaml':
            return (await import('./data/yaml.js')).readYamlKey;
        case 'toml':
        case 'cargo':
        case 'pyproject':
            return (await import('./data/toml.js')).readTomlKey;
        case 'xml':
            return (await import('./data/xml.js')).readXmlKey;
        case 'maven':
            return (await import('./data/maven.js')).readMavenKey;
        case 'msbuild':
            return (await import('./data/msbuild.js')).readMsbuildKey;
        case 'ini':
        case 'setup-cfg':
            return (await import('./data/ini.js')).readIniKey;
        default:
            return (await import('./data/properties.js')).readPropertiesKey;
    }
}
async function readByFormat(source, key, files) {
    const format = formatOf(source.path);
    if (key === undefined) {
        if (!isKnown(format))
            return (await import('./data/plain.js')).readUnknown(source);
        const load = format && READERS[format];
        if (load)
            return (await load())(source, files);
    }
    return (await keyReader(format))(source, key ?? 'version', files);
}
async function readSource(source, { key, pattern }, files) {
    if (!pattern)
        return readByFormat(source, key, files);
    const { matchPattern } = await import('./pattern.js');
    if (pattern.use === 'rescue') {
        return readByFormat(source, key, files).catch((error) => {
            const isSound = error instanceof ManifestError && (error.kind === 'no-version' || error.kind === 'computed');
            const rescued = isSound && matchPattern(source, pattern.regex);
            if (!rescued)
                throw error;
            return rescued;
        });
    }
    const matched = matchPattern(source, pattern.regex);
    if (matched)
        return matched;
    if (pattern.use === 'first')
        return readByFormat(source, key, files);
    const predicate = `has no match for the "version-pattern" ${quote(pattern.regex.source)}`;
    throw source.refuse('no-version', predicate, `${USE_PATTERN} as this file writes it.`);
}
/** Throws a ManifestError when the file gives no version. What `read` throws passes through. */
export async function readVersionFile(file, read) {
    const files = new Files(read);
    const source = await files.open(file.path);
    if (!source) {
        throw new ManifestError(file.discovered ? 'no-version' : 'missing', `There is no file ${quote(file.path)}.`, 'Set "version-file" to the path of the file from "working-directory", and see that this commit has it.', { file: file.path });
    }
    const found = await readSource(source, file, files);
    if (found.text === '') {
        throw found.source.refuse('no-version', 'has an empty version', 'Write the version there.', found.offset);
    }
    return { text: found.text, file: found.source.path, line: found.source.lineAt(found.offset) };
}
