// A version file in, its version and line out. A reader, and with it its parser, is loaded when its format is met.
import { quote } from '../text/quote.js'
import { loneVersion, readPlain, readUnknown } from './data/plain.js'
import { isSoundFile, ManifestError } from './error.js'
import { Files, type ListFolder, type ReadFile } from './files.js'
import { formatOf, invitesPattern, type KeySyntax, type ReaderName } from './formats.js'
import { matchPattern } from './pattern.js'
import type { Reading, Written } from './reader.js'
import { USE_PATTERN, type Located, type Source } from './source.js'
import type { VersionFile } from './version-file.js'

export type { ListFolder, ReadFile }

export interface FoundVersion {
  /** As written: it may be no valid version. */
  readonly text: string
  /** Where a person would edit it, which may be a file that the version file refers to. */
  readonly file: string
  readonly line: number
  /** The format can hold no label, so this also stands for the prereleases of its numbers. */
  readonly isNumbersOnly?: boolean
}

/** All that is loaded on demand. Each is a file of the bundle, so the readers that share a parser share one. */
export const LOAD = {
  json: () => import('./readers/json.js'),
  python: () => import('./readers/python.js'),
  text: () => import('./readers/text.js'),
  toml: () => import('./readers/toml.js'),
  xml: () => import('./readers/xml.js'),
  yaml: () => import('./data/yaml.js'),
} as const

type Reader = (source: Source, files: Files, reading: Reading) => Written | Promise<Written>
type KeyReader = (source: Source, key: string, files: Files) => Promise<Located>

const KEY_READERS: Readonly<Record<KeySyntax, KeyReader>> = {
  json: async (source, key) => (await LOAD.json()).readJsonKey(source, key),
  yaml: async (source, key) => (await LOAD.yaml()).readYamlKey(source, key),
  toml: async (source, key) => (await LOAD.toml()).readTomlKey(source, key),
  xml: async (source, key) => (await LOAD.xml()).readXmlKey(source, key),
  maven: async (source, key, files) => (await LOAD.xml()).readMavenKey(source, key, files),
  msbuild: async (source, key, files) => (await LOAD.xml()).readMsbuildKey(source, key, files),
  ini: async (source, key) => (await LOAD.text()).readIniKey(source, key),
  properties: async (source, key) => (await LOAD.text()).readPropertiesKey(source, key),
}

const READERS: Readonly<Record<ReaderName, Reader>> = {
  json: (source, files) => KEY_READERS.json(source, 'version', files),
  yaml: (source, files) => KEY_READERS.yaml(source, 'version', files),
  toml: (source, files) => KEY_READERS.toml(source, 'version', files),
  plain: readPlain,
  properties: async (source) => (await LOAD.text()).readProperties(source),
  cargo: async (source, files) => (await LOAD.toml()).readCargo(source, files),
  pyproject: async (source, files, reading) => (await LOAD.python()).readPyproject(source, files, reading),
  'setup-cfg': async (source, files) => (await LOAD.python()).readSetupCfg(source, files),
  'setup-py': async (source, files, reading) => (await LOAD.python()).readSetupPy(source, files, reading),
  python: async (source, files) => (await LOAD.python()).readPython(source, files),
  maven: async (source, files, reading) => (await LOAD.xml()).readMaven(source, files, reading),
  msbuild: async (source, files) => (await LOAD.xml()).readMsbuild(source, files),
  gradle: async (source, files) => (await LOAD.text()).readGradle(source, files),
  elixir: async (source) => (await LOAD.text()).readElixir(source),
  ruby: async (source) => (await LOAD.text()).readRuby(source),
  'ruby-spec': async (source, files) => (await LOAD.text()).readSpec(source, files),
  lerna: async (source) => (await LOAD.json()).readLerna(source),
  extension: async (source, _, reading) => (await LOAD.json()).readExtension(source, reading),
  description: async (source) => (await LOAD.text()).readDescription(source),
  cabal: async (source) => (await LOAD.text()).readCabal(source),
  sbt: async (source) => (await LOAD.text()).readSbt(source),
  wordpress: async (source) => (await LOAD.text()).readWordpress(source),
  cmake: async (source, files) => (await LOAD.text()).readCmake(source, files),
  meson: async (source, files) => (await LOAD.text()).readMeson(source, files),
  autoconf: async (source, files) => (await LOAD.text()).readAutoconf(source, files),
  'cargo-lock': async (source, files, reading) => (await LOAD.toml()).readCargoLock(source, files, reading),
  'uv-lock': async (source, _, reading) => (await LOAD.toml()).readUvLock(source, reading),
  'npm-lock': async (source, files, reading) => (await LOAD.json()).readNpmLock(source, files, reading),
  'release-please': async (source, _, reading) => (await LOAD.json()).readReleasePlease(source, reading),
  tauri: async (source, files, reading) => (await LOAD.json()).readTauri(source, files, reading),
}

async function readByFormat(source: Source, file: VersionFile, files: Files): Promise<Written> {
  const format = formatOf(source.path)
  if (file.key !== undefined) return KEY_READERS[format?.keys ?? 'properties'](source, file.key, files)
  if (!format?.reader) return readUnknown(source)

  const isNamed = !file.discovered
  const lone = isNamed && invitesPattern(format) ? loneVersion(source) : undefined
  // A pattern that is there to rescue a computed version says better where it is than a search would.
  const searches = (isNamed || file.isFurther === true) && file.pattern?.use !== 'rescue'
  return lone ?? READERS[format.reader](source, files, { isNamed, searches, owner: file.owner })
}

async function readSource(source: Source, file: VersionFile, files: Files): Promise<Written> {
  const { pattern } = file
  if (!pattern) return readByFormat(source, file, files)

  if (pattern.use === 'rescue') {
    return readByFormat(source, file, files).catch((error: unknown) => {
      const rescued = isSoundFile(error) && matchPattern(source, pattern.regex)
      if (!rescued) throw error
      return rescued
    })
  }
  const matched = matchPattern(source, pattern.regex)
  if (matched) return matched
  if (pattern.use === 'first') return readByFormat(source, file, files)
  const predicate = `has no match for the "version-pattern" ${quote(pattern.regex.source)}`
  throw source.refuse('no-version', predicate, `${USE_PATTERN} as this file writes it.`)
}

/**
 * Throws a ManifestError when the file gives no version. What `read` and `list` throw passes through. Without `list`,
 * a file that a manifest does not name is looked for only in its usual places.
 */
export async function readVersionFile(file: VersionFile, read: ReadFile, list?: ListFolder): Promise<FoundVersion> {
  const files = new Files(read, list)
  const isGuess = file.discovered && formatOf(file.path)?.isGuess
  const source = await (isGuess ? files.openIfText(file.path) : files.open(file.path))
  if (!source) {
    throw new ManifestError(
      file.discovered ? 'no-version' : 'missing',
      `There is no ${isGuess ? 'text ' : ''}file ${quote(file.path)}.`,
      'Set "version-file" to the path of the file from "working-directory", and see that this commit has it.',
      { file: file.path },
    )
  }
  const found = await readSource(source, file, files)
  if (found.text === '') {
    throw found.source.refuse('no-version', 'has an empty version', 'Write the version there.', found.offset)
  }
  const version = { text: found.text, file: found.source.path, line: found.source.lineAt(found.offset) }
  return found.isNumbersOnly && /^[\d.]+$/.test(found.text) ? { ...version, isNumbersOnly: true } : version
}
