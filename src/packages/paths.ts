// The input `paths`: which of a package's files call for a bump.
import type { Files } from '../repository/repository.js'
import type { Finding } from '../rules/finding.js'
import { fileListMatcher, unmatchedGlobs } from '../rules/path-glob.js'
import { foldersAbove, routeTo } from './tree.js'

/** Whether a file, by its path from the root, is one that `paths` lists for the package in `directory`. */
export function pathsMatcher(globs: readonly string[]): (directory: string, path: string) => boolean {
  const matches = globs.length === 0 ? () => true : fileListMatcher(globs)
  // `**` matches no `..`, yet what is excluded at any depth is excluded among the shared files too.
  const isKept = fileListMatcher(globs.filter((glob) => glob.startsWith('!**')))
  return (directory, path) => {
    const route = routeTo(path, directory)
    return matches(route) && (!route.startsWith('../') || isKept(path))
  }
}

/** At most so many folders does a glob lead up, also from inside its braces. */
export function stepsUp(glob: string): number {
  return glob.split('..').length - 1
}

/** Each path as the packages see it that lie `up` folders below one that holds it. */
function* routesOf(paths: readonly string[], folders: readonly string[], up: number): Generator<string> {
  const starts = new Set(folders.map((folder) => [folder, ...foldersAbove(folder)][up]))
  for (const path of paths)
    for (const start of foldersAbove(path))
      if (starts.has(start)) yield '../'.repeat(up) + (start === '' ? path : path.slice(start.length + 1))
}

function unmatchedAmong(globs: readonly string[], paths: readonly string[], folders: readonly string[]): string[] {
  const deepest = folders.reduce((most, folder) => Math.max(most, folder.split('/').length), 0)
  const farthest = globs.reduce((most, glob) => Math.max(most, stepsUp(glob)), 0)
  const ups = [...Array(Math.min(farthest, deepest) + 1).keys()]
  return ups.reduce(
    (left, up) => unmatchedGlobs(left, routesOf(paths, folders, up), 'files'),
    unmatchedGlobs(globs, [], 'files'),
  )
}

/** A mistyped glob would excuse every change to what it was meant for. An item needs a match in one of the packages. */
export async function warnOfIdlePaths(
  globs: readonly string[],
  folders: readonly string[],
  files: Files,
  changes: readonly string[] = [],
): Promise<Finding[]> {
  const [directory = '', matches] = [folders[0], pathsMatcher(globs)]
  const listed = new Set(folders)
  const isListed = (path: string): boolean =>
    [directory, ...foldersAbove(path)].some((folder) => listed.has(folder) && matches(folder, path))
  const open = unmatchedAmong(globs, changes, folders)
  const isAnyChanged = globs.length === 0 || changes.some(isListed)
  if (open.length === 0 && isAnyChanged) return []
  const all = await files.listAll()
  const items = unmatchedAmong(open, all, folders)
  const isAnyMatched = items.length < unmatchedGlobs(globs, [], 'files').length
  if (items.length > 0 && isAnyMatched) return [{ id: 'unused-input', why: 'paths', items, directory }]
  const isIdle = items.length > 0 || !all.some(isListed)
  return isIdle ? [{ id: 'unused-input', why: 'idle-paths', directory }] : []
}
