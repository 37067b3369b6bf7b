// Which packages a change touches.
import { posix } from 'node:path'
import { parentOf } from '../../repository/files/trees.js'
import { asRepositoryError } from '../../repository/repository.js'
import { Halted, type Finding } from '../../rules/finding.js'
import { listChanges, pathsMatcher } from '../changes.js'
import type { Context } from '../context.js'
import type { Place } from '../version-files.js'
import type { Folder } from './folders.js'
import type { Reading } from './read.js'

/** A package may take its version from one of these in a folder above it. */
const INHERITED = /^(?:Cargo\.toml|pom\.xml|Directory\.Build\.props|gradle\.properties)$/

export type Read = (folder: string) => Promise<Reading>

function* foldersAbove(path: string): Generator<string> {
  for (let folder = path; folder !== '';) yield (folder = parentOf(folder))
}

/** Each package that the change touches, with a changed file that calls for a bump, or `false` where none does. */
export async function touched(
  changes: readonly string[],
  folders: ReadonlyMap<string, Folder>,
  read: Read,
  { settings }: Context,
): Promise<Map<string, string | false>> {
  const matches = pathsMatcher(settings.paths)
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
  for (const folder of settings.paths.some((glob) => glob.startsWith('../')) ? folders.keys() : []) {
    const shared = changes.find((path) => !path.startsWith(`${folder}/`) && matches(folder, path))
    if (shared !== undefined && (await read(folder)).own) note(folder, shared)
  }
  return found
}

export async function changesOf(place: Place, context: Context): Promise<string[] | undefined> {
  try {
    return context.base && (await listChanges(await context.base(), place.commit, context))
  } catch (error) {
    throw new Halted({ id: 'error', why: 'changes', failure: asRepositoryError(error) })
  }
}

/** A mistyped glob would excuse every change. */
export async function warnOfIdlePaths(
  changed: ReadonlyMap<string, string | false>,
  folders: ReadonlyMap<string, Folder>,
  { source }: Place,
  { settings }: Context,
): Promise<Finding[]> {
  const [directory] = changed.keys()
  if (settings.paths.length === 0 || directory === undefined || [...changed.values()].some(Boolean)) return []
  const matches = pathsMatcher(settings.paths)
  const isListed = (path: string): boolean =>
    [directory, ...foldersAbove(path)].some((folder) => folders.has(folder) && matches(folder, path))
  return (await source.listAll()).some(isListed) ? [] : [{ id: 'unused-input', why: 'idle-paths', directory }]
}
