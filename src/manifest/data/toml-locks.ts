// Cargo.lock and uv.lock: a [[package]] for each dependency, and for each package of the workspace.
import { posix } from 'node:path'
import type { Files } from '../files.js'
import type { Reading } from '../reader.js'
import type { Located, Source } from '../source.js'
import { identifyCargo, readCargo } from './cargo.js'
import { noEntry, parsedOnce, routesOf } from './entries.js'
import { outlineToml } from './toml.js'

interface Locked {
  readonly name: string | undefined
  readonly version: Located | undefined
  /** Cargo gives one to all that is not in the repository. */
  readonly hasSource: boolean
  /** Where uv finds a package of the repository. */
  readonly folder: string | undefined
}

const FOLDER_KEYS = ['editable', 'virtual', 'directory']
/** By depth. The second are the items of the list. */
const KEPT = [[], ['package'], undefined, ['name', 'version', 'source'], FOLDER_KEYS]

const packagesIn = parsedOnce((source): Locked[] => {
  const lock = outlineToml(source, (name, depth) => depth === 2 || KEPT[depth]?.includes(name) === true)
  return [...(lock.entry('package')?.children.keys() ?? [])].map((index) => ({
    name: lock.text(`package.${index}.name`)?.text,
    version: lock.text(`package.${index}.version`),
    hasSource: lock.entry(`package.${index}.source`) !== undefined,
    folder: FOLDER_KEYS.map((key) => lock.text(`package.${index}.source.${key}`)?.text).find(Boolean),
  }))
})

/** A workspace with no package of its own has no entry. Its version stands in those of the members that inherit it. */
function sharedVersion(crates: readonly Locked[], wanted: string): Located | undefined {
  const versions = crates.flatMap(({ version }) => version ?? [])
  const counts = new Map<string, number>([[wanted, Infinity]])
  for (const { text } of versions) counts.set(text, (counts.get(text) ?? 0) + 1)
  return versions.sort((a, b) => (counts.get(b.text) ?? 0) - (counts.get(a.text) ?? 0) || 0)[0]
}

export async function readCargoLock(source: Source, files: Files, reading: Reading): Promise<Located> {
  const crates = packagesIn(source).filter(({ hasSource }) => !hasSource)
  const paths = routesOf(source, reading).map((route) => `${route}/Cargo.toml`)
  const manifest = await files.openFirst(source.directory, paths)
  if (!manifest) throw noEntry(source, reading.owner ?? source.directory)
  const { name } = await identifyCargo(manifest, files)
  const version =
    name === undefined
      ? sharedVersion(crates, (await readCargo(manifest, files)).text)
      : crates.find((each) => each.name === name)?.version
  if (!version) throw noEntry(source, name ?? manifest.directory)
  return version
}

/** uv leaves out a version that is dynamic. */
export function readUvLock(source: Source, reading: Reading): Located {
  const routes = routesOf(source, reading)
  const local = packagesIn(source).filter(({ folder }) => folder !== undefined)
  const [own] = routes.flatMap((route) => local.filter(({ folder = '' }) => posix.join(folder, '.') === route))
  if (!own?.version) throw noEntry(source, own?.name ?? routes[0] ?? '.')
  return own.version
}
