// Which packages a change touches.
import { posix } from 'node:path'
import { parentOf } from '../repository/files/trees.js'
import type { Folder } from './folders.js'
import { pathsMatcher, stepsUp } from './paths.js'
import type { Reading } from './read.js'
import { foldersAbove } from './tree.js'

/** A package may take its version from one of these in a folder above it. */
export const INHERITED = /^(?:Cargo\.toml|pom\.xml|Directory\.Build\.props|gradle\.properties)$/

export type Read = (folder: string) => Promise<Reading>

/** Each package that the change touches, with a changed file that calls for a bump, or `false` where none does. */
export async function touched(
  changes: readonly string[],
  folders: ReadonlyMap<string, Folder>,
  read: Read,
  paths: readonly string[],
): Promise<Map<string, string | false>> {
  const matches = pathsMatcher(paths)
  const found = new Map<string, string | false>()
  const note = (folder: string, path: string | false): void => void found.set(folder, found.get(folder) || path)
  for (const path of changes) {
    for (const folder of foldersAbove(path)) {
      if (!folders.has(folder) || !(await read(folder)).own) continue
      note(folder, matches(folder, path) && path)
      break
    }
    if (!INHERITED.test(posix.basename(path))) continue
    for (const folder of folders.keys()) {
      const inherits =
        [...foldersAbove(folder)].includes(parentOf(path)) && (await read(folder)).versions?.[0].file === path
      if (inherits) note(folder, false)
    }
  }
  // Such a glob leads out of the package, to files that several share.
  for (const folder of paths.some((glob) => stepsUp(glob) > 0) ? folders.keys() : []) {
    const shared = changes.find((path) => !path.startsWith(`${folder}/`) && matches(folder, path))
    if (shared !== undefined && (await read(folder)).own) note(folder, shared)
  }
  return found
}
