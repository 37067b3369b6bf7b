// The one table of formats: which file name means which reader and which ecosystem, and when it is read unnamed.
import { posix } from 'node:path'
import { keepingLast } from '../memory/memory.js'

export type KeySyntax = 'json' | 'yaml' | 'toml' | 'xml' | 'maven' | 'msbuild' | 'ini' | 'properties'

// prettier-ignore
export type ReaderName =
  | 'json' | 'yaml' | 'toml' | 'properties' | 'plain' | 'cargo' | 'pyproject' | 'setup-cfg' | 'setup-py' | 'python'
  | 'maven' | 'msbuild' | 'gradle' | 'elixir' | 'ruby' | 'ruby-spec' | 'lerna' | 'extension' | 'description' | 'cabal'
  | 'sbt' | 'wordpress' | 'cmake' | 'meson' | 'autoconf' | 'cargo-lock' | 'uv-lock' | 'npm-lock' | 'release-please'
  | 'tauri'

export interface Format {
  /** Letter case counts when a file is looked for, and not when it is named. */
  readonly name: RegExp
  /** Without one, the format has no usual place for a version. */
  readonly reader?: ReaderName
  /** How a `#key` is looked up. */
  readonly keys?: KeySyntax
  readonly ecosystem?: string
  /** When it is read unnamed: in the first round, in the second (if the first found no version), or in both. */
  readonly round?: 'first' | 'second' | 'both'
  /** Many files of this name are no manifest: only the text tells. */
  readonly isGuess?: true
  /** Whether it makes its folder a package, where that differs from being read unnamed. */
  readonly marksPackage?: boolean
  /** It repeats the versions of packages that have their own manifests, and has an entry for each. */
  readonly hasEntries?: true
}

/**
 * The first row that fits a name gives its format, and each round prefers earlier rows. Lock files may be stale, so
 * none has a round. A language's own manifest comes before the build files that may only serve a part of it.
 */
// prettier-ignore
export const FORMATS: readonly Format[] = [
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

  // These ship with a manifest, and repeat its version.
  { name: /^Cargo\.lock$/, reader: 'cargo-lock', ecosystem: 'cargo', hasEntries: true },
  { name: /^uv\.lock$/, reader: 'uv-lock', ecosystem: 'python', hasEntries: true },
  { name: /^(?:package-lock|npm-shrinkwrap)\.json$/, reader: 'npm-lock', keys: 'json', ecosystem: 'npm', hasEntries: true },
  { name: /^\.release-please-manifest\.json$/, reader: 'release-please', keys: 'json', hasEntries: true },
  { name: /^tauri\.conf\.json$/, reader: 'tauri', keys: 'json' },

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
]

/** The ecosystems whose versions have spellings that SemVer lacks: `4.2.7.Final`, `3.0.0.beta1`, `1.2-3`, `2.3.1.0`. */
// prettier-ignore
const OWN_SPELLINGS: readonly string[] = [
  'ant', 'maven', 'gradle', 'sbt', 'clojure', 'ruby', 'r', 'dotnet', 'haskell', 'cmake', 'meson', 'autoconf', 'perl',
  'cocoapods', 'lua', 'ocaml',
]

const IN_ANY_CASE = FORMATS.map((format) => ({ format, name: new RegExp(format.name, 'i') }))
/** Most files are of no format, which one test tells. */
const OF_ANY = new RegExp(FORMATS.map(({ name }) => name.source).join('|'), 'i')

function rowOf(path: string, isWanted: (format: Format) => boolean): Format | undefined {
  const file = posix.basename(path)
  return OF_ANY.test(file)
    ? IN_ANY_CASE.find(({ format, name }) => isWanted(format) && name.test(file))?.format
    : undefined
}

interface Fit {
  readonly format: Format
  readonly files: readonly string[]
}

/** From one release to the next, a folder mostly has the same names. */
const formatsInListing = keepingLast((listing): readonly Fit[] => {
  const known = listing
    .split('\0')
    .filter((name) => OF_ANY.test(name))
    .sort()
  return FORMATS.flatMap((format) => {
    const files = known.filter((name) => format.name.test(name))
    return files.length > 0 ? { format, files } : []
  })
})

/** The rows that any of a folder's files fit, in the table's order, each with those files, sorted. */
export function formatsAmong(names: readonly string[]): readonly Fit[] {
  return formatsInListing(names.join('\0'))
}

/** The row by which the file is read. */
export function formatOf(path: string): Format | undefined {
  return rowOf(path, ({ reader, keys }) => (reader ?? keys) !== undefined)
}

export function ecosystemOf(path: string): string | undefined {
  return rowOf(path, ({ ecosystem }) => ecosystem !== undefined)?.ecosystem
}

/** Whether a file of this name makes its folder a candidate for a package. */
export function isManifestName(name: string): boolean {
  return (
    OF_ANY.test(name) &&
    FORMATS.some((format) => (format.marksPackage ?? format.round !== undefined) && format.name.test(name))
  )
}

/** The scheme that the files of a folder call for when a version is not SemVer, and the file that tells so. */
export function schemeOfEcosystem(names: readonly string[]): { scheme: 'pep440' | 'loose'; file: string } | undefined {
  // A stray script, such as a `.py` or `.rb`, says nothing of the project.
  const telling = formatsAmong(names).filter(({ format }) => format.round !== undefined || format.reader === undefined)
  const firstOf = (ecosystems: readonly string[]): string | undefined =>
    telling.find(({ format }) => ecosystems.includes(format.ecosystem ?? ''))?.files[0]

  const python = firstOf(['python'])
  if (python !== undefined) return { scheme: 'pep440', file: python }
  const file = firstOf(OWN_SPELLINGS)
  return file === undefined ? undefined : { scheme: 'loose', file }
}

/** Whether a `version-pattern` beside other files is taken to be written for this one: it has no keys, and no first round. */
export function invitesPattern(format: Format | undefined): boolean {
  return (
    format?.reader === undefined ||
    (format.keys === undefined && (format.round === 'second' || format.hasEntries === true))
  )
}
