// JSON files that repeat a manifest's version: package-lock.json, .release-please-manifest.json and tauri.conf.json.
import type { Files } from '../files.js'
import type { Reading } from '../reader.js'
import type { Located, Source } from '../source.js'
import { noEntry, parsedOnce, routesOf } from './entries.js'
import { outlineJson, readJsonKey } from './json.js'
import { KeyPath } from './key-path.js'
import type { Entry, Outline } from './outline.js'

const VERSION = new KeyPath('version')

function locate(source: Source, entry: Entry | undefined): Located[] {
  return entry?.text === undefined ? [] : [source.locate(entry.text, entry.offset)]
}

function outlineLock(source: Source, isWanted: (folder: string) => boolean): Outline {
  return outlineJson(source, (name, depth) =>
    depth === 2 ? isWanted(name) : name === 'version' || (depth === 1 && name === 'packages'),
  )
}

const outlineMembers = parsedOnce((source) => outlineLock(source, (folder) => !folder.includes('node_modules/')))

/** A member's version stands under its folder. The root's stands twice: at the top, and under the empty key. */
export async function readNpmLock(source: Source, files: Files, reading: Reading): Promise<Located> {
  const routes = routesOf(source, reading)
  const lock = routes[0] === '.' ? outlineLock(source, (folder) => folder === '') : outlineMembers(source)
  const versionAt = (key: string): Located[] =>
    locate(lock.source, lock.entry('packages')?.children.get(key)?.children.get('version'))
  const [member] = routes.flatMap(versionAt)
  if (member) return member
  if (!routes.includes('.')) throw noEntry(source, routes[0] ?? '.')

  const [top, [inner]] = [lock.versionAt(VERSION), versionAt('')]
  if (!inner || inner.text === top.text || reading.owner === undefined) return top
  const manifest = await files.openFirst(source.directory, ['package.json'])
  return manifest && readJsonKey(manifest, 'version').text === top.text ? inner : top
}

export function readReleasePlease(source: Source, reading: Reading): Located {
  const routes = routesOf(source, reading)
  const manifest = outlineJson(source, (name, depth) => depth === 1 && routes.includes(name))
  const [version] = routes.flatMap((route) => locate(manifest.source, manifest.root.children.get(route)))
  if (!version) throw noEntry(source, routes[0] ?? '.')
  return version
}

/** Tauri 1 has the version under `package`. In its place may stand the path of a package.json. */
export async function readTauri(source: Source, files: Files, { isNamed }: Reading): Promise<Located> {
  const config = outlineJson(source, (name) => name === 'package' || name === 'version')
  const version = config.text('package.version') ?? config.versionAt(VERSION)
  if (!version.text.endsWith('.json')) return version
  if (!isNamed) throw version.source.computed('it names another file', version.offset)
  return readJsonKey(await files.follow(version), 'version')
}
