// Which files to read, and how. This is loaded on every run, so it imports no reader and no parser.
import { posix } from 'node:path'
import { quote } from '../text/quote.js'
import { ManifestError, outside } from './error.js'
import { ecosystemOf, formatOf, formatsAmong, invitesPattern, type Format } from './formats.js'
import { LONGEST_PATH, pathFrom } from './paths.js'

export interface VersionPattern {
  readonly regex: RegExp
  /** `alone`: in place of the format's reader. `first`: before it. `rescue`: when it finds no written version. */
  readonly use: 'alone' | 'first' | 'rescue'
}

export interface VersionFile {
  /** From the repository's root. */
  readonly path: string
  readonly key?: string | undefined
  readonly pattern?: VersionPattern | undefined
  /** Nobody named it: it was found in a listing, where it may also be a folder. */
  readonly discovered?: boolean
  /** It is tried because no other manifest holds a version, so a computed one may be looked for in the package. */
  readonly isFurther?: boolean
  /** The folder of the package whose version it repeats, where that may be another than its own. */
  readonly owner?: string
}

/** Each costs a read, and a folder may hold hundreds of PHP files. */
const MOST_OF_ONE_FORMAT = 5
/** Files that lie beside a plugin's main file, and are seldom that file. */
const SELDOM_MAIN = /^(?:[._]|class[-.]|index\.|uninstall\.|functions\.|autoload|config|rector\.|wp-config)|\..*\./

/** A lock file, or a Maven module, that is named beside a manifest is read for what it says of that manifest's package. */
function withOwners(files: readonly VersionFile[]): VersionFile[] {
  const manifests = files.filter(({ path }) => !formatOf(path)?.hasEntries)
  return files.map((file) => {
    const { hasEntries, reader, ecosystem } = formatOf(file.path) ?? {}
    if (file.key !== undefined || !(hasEntries ?? reader === 'maven')) return file
    const manifest = manifests.find(({ path }) => ecosystem === undefined || ecosystemOf(path) === ecosystem)
    return manifest && manifest !== file ? { ...file, owner: posix.dirname(manifest.path) } : file
  })
}

/** The files that the `version-file` items name. Items are relative to `directory`, and that to the root. */
export function planVersionFiles(items: readonly string[], directory: string, pattern: string): VersionFile[] {
  const regex = compilePattern(pattern)
  const files = withOwners(items.map((item) => parseItem(item, directory)))
  if (!regex) return files

  const isMeant = (file: VersionFile): boolean => file.key === undefined && invitesPattern(formatOf(file.path))
  const useInOthers = files.some(isMeant) ? 'rescue' : 'first'
  const useIn = (file: VersionFile): VersionPattern['use'] => {
    if (files.length === 1 || !formatOf(file.path)?.reader) return 'alone'
    return isMeant(file) ? 'first' : useInOthers
  }
  return files.map((file) => (file.key === undefined ? { ...file, pattern: { regex, use: useIn(file) } } : file))
}

function discovered(format: Format, path: string, regex: RegExp | undefined): VersionFile {
  // A pattern might match in a file that is no manifest at all.
  return { path, pattern: regex && !format.isGuess ? { regex, use: 'first' } : undefined, discovered: true }
}

/** The manifests among the `names` in `directory`, in an order that does not depend on that of the listing. */
export function knownManifests(names: readonly string[], directory: string, pattern: string): VersionFile[] {
  const regex = compilePattern(pattern)
  return formatsAmong(names)
    .filter(({ format: { round } }) => round === 'first' || round === 'both')
    .flatMap(({ format, files }) => files.map((name) => discovered(format, pathInside(directory, name), regex)))
}

/** What to try when none of the `knownManifests` holds a version. The first that does counts. */
export function furtherManifests(names: readonly string[], directory: string, pattern: string): VersionFile[] {
  const regex = compilePattern(pattern)
  return formatsAmong(names)
    .filter(({ format: { round } }) => round === 'second' || round === 'both')
    .flatMap(({ format, files }) =>
      likeliestFirst(files, posix.basename(directory))
        .slice(0, MOST_OF_ONE_FORMAT)
        .map((name) => ({ ...discovered(format, pathInside(directory, name), regex), isFurther: true })),
    )
}

/** The one that is named after its folder, and then the shortest: `kit.gemspec` before `kit-extras.gemspec`. */
function likeliestFirst(names: readonly string[], folder: string): string[] {
  const rank = (name: string): number => {
    if (posix.parse(name).name === folder) return 0
    return name.endsWith('.php') && SELDOM_MAIN.test(name) ? 2 : 1
  }
  return names.toSorted((one, other) => rank(one) - rank(other) || one.length - other.length)
}

export function isPythonFile(path: string): boolean {
  return formatOf(path)?.ecosystem === 'python'
}

function pathInside(directory: string, path: string): string {
  const inside = pathFrom(directory, path)
  if (inside === undefined) throw outside(pathFrom(directory, '.') === undefined ? posix.join(directory, path) : path)
  return inside
}

/** A `#` may also be part of a path (`C#/App.csproj`), and a `/` part of a key. */
function startOfKey(item: string): number {
  const path = item.replaceAll('\\', '/')
  for (let at = path.indexOf('#'); at >= 0; at = path.indexOf('#', at + 1)) {
    if (formatOf(path.slice(0, at))) return at
  }
  return formatOf(path) ? -1 : path.indexOf('#', path.lastIndexOf('/'))
}

function parseItem(item: string, directory: string): VersionFile {
  if (item.length > LONGEST_PATH) {
    throw new ManifestError(
      'bad-input',
      `The "version-file" item ${quote(item)} is longer than 4,096 characters.`,
      'Give a path, and not the text of a file.',
    )
  }
  const at = startOfKey(item)
  if (at < 0) return { path: pathInside(directory, item) }

  const path = pathInside(directory, item.slice(0, at))
  const key = item.slice(at + 1)
  if (key === '') {
    throw new ManifestError('bad-input', `${quote(item)} has no key after "#".`, 'Add the key, or remove the "#".')
  }
  if (!formatOf(path)?.keys) {
    throw new ManifestError(
      'bad-input',
      `${quote(item)} names a key, but only JSON, YAML, TOML, XML, INI and properties files have keys.`,
      'Remove the key. If the version is not found then, set "version-pattern".',
    )
  }
  return { path, key }
}

function compilePattern(pattern: string): RegExp | undefined {
  if (pattern === '') return undefined
  const refuse = (cause: string): ManifestError =>
    new ManifestError(
      'bad-input',
      `The "version-pattern" ${quote(pattern)} ${cause}.`,
      'Write a JavaScript regular expression with one group around the version, such as Version = "(.+)". ' +
        'Several groups are joined with dots; write any other as (?:...).',
    )

  let regex: RegExp
  let groups: number
  try {
    regex = new RegExp(pattern, 'm')
    // The empty alternative matches at once, and the match has a slot for every group.
    groups = (new RegExp(`|${pattern}`).exec('')?.length ?? 1) - 1
  } catch (error) {
    // The engine's message repeats the pattern, and ends with the reason.
    throw refuse(`is not a regular expression: ${String(error).split(': ').at(-1)?.toLowerCase() ?? ''}`)
  }
  if (groups === 0) throw refuse('has no group, and needs one')
  return regex
}
