// Which file name means which format.
import { posix } from 'node:path'

/** The first row that fits a name gives its format. */
const FORMATS = [
  ['cargo', /^Cargo\.toml$/i],
  ['pyproject', /^pyproject\.toml$/i],
  ['setup-cfg', /^setup\.cfg$/i],
  ['maven', /(?:^|[.-])pom\.xml$|\.pom$/i],
  ['msbuild', /\.(?:csproj|fsproj|vbproj|props|targets)$/i],
  ['gradle', /\.gradle(?:\.kts)?$/i],
  ['elixir', /^mix\.exs$/i],
  ['python', /\.py$/i],
  ['ruby', /\.rb$/i],
  ['json', /\.jsonc?$/i],
  ['yaml', /\.(?:ya?ml|cff)$/i],
  ['toml', /\.toml$/i],
  ['properties', /\.properties$/i],
  ['plain', /^\.?version(?:\.txt)?$/i],
  ['xml', /\.(?:xml|nuspec)$/i],
  ['ini', /\.(?:ini|cfg)$/i],
] as const

export type Format = (typeof FORMATS)[number][0]

/** Each of these has a case in `keyReader`. */
const WITH_KEYS: readonly Format[] = [
  'json',
  'yaml',
  'toml',
  'cargo',
  'pyproject',
  'xml',
  'maven',
  'msbuild',
  'ini',
  'setup-cfg',
  'properties',
]
/** These have no usual place for a version, so they count as known only with a `#key`. */
const ONLY_WITH_KEYS: readonly Format[] = ['xml', 'ini']

/** The files that are read when none is named, in order of preference. Lock files may be stale, so none is here. */
export const MANIFEST_NAMES: readonly RegExp[] = [
  /^package\.json$/,
  /^deno\.jsonc?$/,
  /^jsr\.jsonc?$/,
  /^composer\.json$/,
  /^Cargo\.toml$/,
  /^pyproject\.toml$/,
  /^setup\.(?:cfg|py)$/,
  /^pom\.xml$/,
  /^Directory\.Build\.props$/,
  /.\.(?:cs|fs|vb)proj$/,
  /^build\.gradle(?:\.kts)?$/,
  /^gradle\.properties$/,
  /^Chart\.yaml$/,
  /^pubspec\.yaml$/,
  /^mix\.exs$/,
  /^version\.rb$/,
  /^(?:VERSION|VERSION\.txt|version\.txt)$/,
]

export function formatOf(path: string): Format | undefined {
  const name = posix.basename(path)
  return FORMATS.find(([, names]) => names.test(name))?.[0]
}

export function takesKey(format: Format | undefined): boolean {
  return format !== undefined && WITH_KEYS.includes(format)
}

/** Whether the file's version can be found with neither a key nor a pattern. */
export function isKnown(format: Format | undefined): boolean {
  return format !== undefined && !ONLY_WITH_KEYS.includes(format)
}
