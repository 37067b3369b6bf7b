// The one table of formats: which file name means which reader and which ecosystem, and when it is read unnamed.
import { posix } from 'node:path';
/**
 * The first row that fits a name gives its format, and each round prefers earlier rows. Lock files may be stale, so
 * none has a round. A language's own manifest comes before the build files that may only serve a part of it.
 */
// prettier-ignore
export const FORMATS = [
    { name: /^package\.json$/, reader: 'json', keys: 'json', ecosystem: 'npm', round: 'first' },
    { name: /^lerna\.json$/, reader: 'lerna', keys: 'json', ecosystem: 'npm', round: 'second' },
    { name: /^deno\.jsonc?$/, reader: 'json', keys: 'json', ecosystem: 'deno', round: 'first' },
    { name: /^jsr\.jsonc?$/, reader: 'json', keys: 'json', ecosystem: 'deno', round: 'first' },
    { name: /^composer\.json$/, reader: 'json', keys: 'json', ecosystem: 'composer', round: 'first' },
    { name: /^Cargo\.toml$/, reader: 'cargo', keys: 'toml', ecosystem: 'cargo', round: 'first' },
    { name: /^pyproject\.toml$/, reader: 'pyproject', keys: 'toml', ecosystem: 'python', round: 'both' },
    { name: /^setup\.cfg$/, reader: 'setup-cfg', keys: 'ini', ecosystem: 'python', round: 'first' },
    { name: /^setup\.py$/, reader: 'setup-py', ecosystem: 'python', round: 'both' },
    { name: /^pom\.xml$/, reader: 'maven', keys: 'maven', ecosystem: 'maven', round: 'first' },
    { name: /^Directory\.Build\.props$/, reader: 'msbuild', keys: 'msbuild', ecosystem: 'dotnet', round: 'first' },
    { name: /.\.(?:cs|fs|vb)proj$/, reader: 'msbuild', keys: 'msbuild', ecosystem: 'dotnet', round: 'first' },
    { name: /^build\.gradle(?:\.kts)?$/, reader: 'gradle', ecosystem: 'gradle', round: 'first' },
    { name: /^gradle\.properties$/, reader: 'properties', keys: 'properties', ecosystem: 'gradle', round: 'first' },
    { name: /^Chart\.yaml$/, reader: 'yaml', keys: 'yaml', ecosystem: 'helm', round: 'first' },
    { name: /^pubspec\.yaml$/, reader: 'yaml', keys: 'yaml', ecosystem: 'dart', round: 'first' },
    { name: /^mix\.exs$/, reader: 'elixir', ecosystem: 'elixir', round: 'first' },
    { name: /^version\.rb$/, reader: 'ruby', ecosystem: 'ruby', round: 'first', marksPackage: false },
    { name: /^(?:VERSION|VERSION\.txt|version\.txt)$/, reader: 'plain', round: 'first' },
    { name: /.\.gemspec$/, reader: 'ruby-spec', ecosystem: 'ruby', round: 'second' },
    { name: /^(?:Julia)?Project\.toml$/, reader: 'toml', keys: 'toml', ecosystem: 'julia', round: 'second' },
    { name: /^DESCRIPTION$/, reader: 'description', ecosystem: 'r', round: 'second', isGuess: true },
    { name: /.\.cabal$/, reader: 'cabal', ecosystem: 'haskell', round: 'second' },
    { name: /^galaxy\.yml$/, reader: 'yaml', keys: 'yaml', ecosystem: 'ansible', round: 'second' },
    { name: /^version\.sbt$/, reader: 'sbt', ecosystem: 'sbt', round: 'second' },
    { name: /^manifest\.json$/, reader: 'extension', keys: 'json', ecosystem: 'extension', round: 'second', isGuess: true },
    { name: /^CMakeLists\.txt$/, reader: 'cmake', ecosystem: 'cmake', round: 'second' },
    { name: /^meson\.build$/, reader: 'meson', ecosystem: 'meson', round: 'second' },
    { name: /^configure\.(?:ac|in)$/, reader: 'autoconf', ecosystem: 'autoconf', round: 'second' },
    { name: /.\.podspec$/, reader: 'ruby-spec', ecosystem: 'cocoapods', round: 'second' },
    { name: /^style\.css$/, reader: 'wordpress', ecosystem: 'wordpress', round: 'second', isGuess: true, marksPackage: false },
    { name: /.\.php$/, reader: 'wordpress', ecosystem: 'wordpress', round: 'second', isGuess: true, marksPackage: false },
    // These only tell the ecosystem.
    { name: /^go\.mod$/, ecosystem: 'go', marksPackage: true },
    { name: /^settings\.gradle(?:\.kts)?$/, ecosystem: 'gradle' },
    { name: /^build\.xml$/, ecosystem: 'ant' },
    { name: /^build\.sbt$/, ecosystem: 'sbt' },
    { name: /^(?:project\.clj|deps\.edn|build\.boot)$/, ecosystem: 'clojure' },
    { name: /.\.(?:slnx?|nuspec)$/, ecosystem: 'dotnet' },
    { name: /^(?:cabal\.project|stack\.yaml)$/, ecosystem: 'haskell' },
    { name: /^(?:Makefile\.PL|Build\.PL|dist\.ini|cpanfile)$/, ecosystem: 'perl' },
    { name: /.\.podspec\.json$/, ecosystem: 'cocoapods' },
    { name: /.\.rockspec$/, ecosystem: 'lua' },
    { name: /^dune-project$|.\.opam$/, ecosystem: 'ocaml' },
    // These are read only when they are named.
    { name: /[.-]pom\.xml$|\.pom$/, reader: 'maven', keys: 'maven', ecosystem: 'maven' },
    { name: /\.(?:csproj|fsproj|vbproj|props|targets)$/, reader: 'msbuild', keys: 'msbuild', ecosystem: 'dotnet' },
    { name: /\.gradle(?:\.kts)?$/, reader: 'gradle', ecosystem: 'gradle' },
    { name: /\.py$/, reader: 'python', ecosystem: 'python' },
    { name: /\.rb$/, reader: 'ruby', ecosystem: 'ruby' },
    { name: /\.jsonc?$/, reader: 'json', keys: 'json' },
    { name: /\.(?:ya?ml|cff)$/, reader: 'yaml', keys: 'yaml' },
    { name: /\.toml$/, reader: 'toml', keys: 'toml' },
    { name: /\.properties$/, reader: 'properties', keys: 'properties' },
    { name: /^\.?version(?:\.txt)?$/, reader: 'plain' },
    { name: /\.(?:xml|nuspec)$/, keys: 'xml' },
    { name: /\.(?:ini|cfg)$/, keys: 'ini' },
];
/** The ecosystems whose versions have spellings that SemVer lacks: `4.2.7.Final`, `3.0.0.beta1`, `1.2-3`, `2.3.1.0`. */
// prettier-ignore
const OWN_SPELLINGS = [
    'ant', 'maven', 'gradle', 'sbt', 'clojure', 'ruby', 'r', 'dotnet', 'haskell', 'cmake', 'meson', 'autoconf', 'perl',
    'cocoapods', 'lua', 'ocaml',
];
const IN_ANY_CASE = FORMATS.map((format) => ({ format, name: new RegExp(format.name, 'i') }));
function rowOf(path, isWanted) {
    const file = posix.basename(path);
    return IN_ANY_CASE.find(({ format, name }) => isWanted(format) && name.test(file))?.format;
}
/** The row by which the file is read. */
export function formatOf(path) {
    return rowOf(path, ({ reader, keys }) => (reader ?? keys) !== undefined);
}
export function ecosystemOf(path) {
    return rowOf(path, ({ ecosystem }) => ecosystem !== undefined)?.ecosystem;
}
/** Whether a file of this name makes its folder a candidate for a package. */
export function isManifestName(name) {
    return FORMATS.some((format) => (format.marksPackage ?? format.round !== undefined) && format.name.test(name));
}
/** The scheme that the files of a folder call for when a version is not SemVer, and the file that tells so. */
export function schemeOfEcosystem(names) {
    // A stray script, such as a `.py` or `.rb`, says nothing of the project.
    const telling = FORMATS.filter(({ round, reader }) => round !== undefined || reader === undefined);
    const firstOf = (ecosystems) => telling
        .filter(({ ecosystem = '' }) => ecosystems.includes(ecosystem))
        .flatMap((format) => names.filter((name) => format.name.test(name)).sort())[0];
    const python = firstOf(['python']);
    if (python !== undefined)
        return { scheme: 'pep440', file: python };
    const file = firstOf(OWN_SPELLINGS);
    return file === undefined ? undefined : { scheme: 'loose', file };
}
/** Whether a `version-pattern` beside other files is taken to be written for this one: it has no keys, and no first round. */
export function invitesPattern(format) {
    return format?.reader === undefined || (format.round === 'second' && format.keys === undefined);
}
