// What a manifest says of its package beside the version: its name, and whether it is published.
import { posix } from 'node:path'
import { ifWritten } from './error.js'
import { Files, type ReadFile } from './files.js'
import { ecosystemOf, formatOf, type ReaderName } from './formats.js'
import { readGoModule } from './go-module.js'
import { LOAD } from './read.js'
import type { Identity } from './reader.js'
import type { Source } from './source.js'

export type { Identity }

type Identifier = (source: Source, files: Files) => Promise<Identity>

const NAMELESS: Identity = { name: undefined, isPrivate: false }

function published(name: string | undefined): Identity {
  return { name, isPrivate: false }
}

async function identifyJson(source: Source): Promise<Identity> {
  const manifest = (await LOAD.json()).outlinePackage(source)
  const mark = manifest.entry('private')
  return { name: manifest.text('name')?.text, isPrivate: mark?.isTrue === true || mark?.text === 'true' }
}

async function identifyYaml(source: Source): Promise<Identity> {
  const { yamlTexts } = await LOAD.yaml()
  const isPrivate = ecosystemOf(source.path) === 'dart' && yamlTexts(source, 'publish_to')[0] === 'none'
  return { name: yamlTexts(source, 'name')[0], isPrivate }
}

async function identifyToml(source: Source): Promise<Identity> {
  return published((await LOAD.toml()).outlineToml(source, (name) => name === 'name').text('name')?.text)
}

/** The other formats declare no name. */
const IDENTIFIERS: Readonly<Partial<Record<ReaderName, Identifier>>> = {
  json: identifyJson,
  'npm-lock': identifyJson,
  yaml: identifyYaml,
  toml: identifyToml,
  cargo: async (source, files) => (await LOAD.toml()).identifyCargo(source, files),
  pyproject: async (source) => (await LOAD.python()).identifyPyproject(source),
  'setup-cfg': async (source) => (await LOAD.python()).identifySetupCfg(source),
  'setup-py': async (source, files) => (await LOAD.python()).identifySetupPy(source, files),
  maven: async (source) => (await LOAD.xml()).identifyMaven(source),
  msbuild: async (source, files) => (await LOAD.xml()).identifyMsbuild(source, files),
  gradle: async (source, files) => published(await (await LOAD.text()).gradleName(source, files)),
  properties: async (source, files) => published(await (await LOAD.text()).gradleName(source, files)),
  elixir: async (source) => published((await LOAD.text()).elixirName(source)),
  'ruby-spec': async (source, files) => published(await (await LOAD.text()).specName(source, files)),
  extension: async (source) => published((await LOAD.json()).extensionName(source)),
  description: async (source) => published((await LOAD.text()).descriptionName(source)),
  cabal: async (source) => published((await LOAD.text()).cabalName(source)),
  wordpress: async (source) => published((await LOAD.text()).wordpressName(source)),
  cmake: async (source, files) => published(await (await LOAD.text()).cmakeName(source, files)),
  meson: async (source) => published((await LOAD.text()).mesonName(source)),
  autoconf: async (source, files) => published(await (await LOAD.text()).autoconfName(source, files)),
}

/** Throws a ManifestError when the file is broken. One that is not there has no name. */
export async function readIdentity(path: string, read: ReadFile): Promise<Identity> {
  if (ecosystemOf(path) === 'go') {
    const module = (await readGoModule(path, read))?.module
    // gopkg.in writes the major as `.v3`.
    return published(module && posix.basename(module.replace(/\/v\d+$/, '')).replace(/\.v\d+(?:-unstable)?$/, ''))
  }
  const format = formatOf(path)
  const identify = format?.reader && IDENTIFIERS[format.reader]
  if (!identify) return NAMELESS
  const files = new Files(read)
  const source = await (format.isGuess ? files.openIfText(path) : files.open(path))
  const identity = (source && (await ifWritten(() => identify(source, files)))) ?? NAMELESS
  return identity.name === '' ? { ...identity, name: undefined } : identity
}
