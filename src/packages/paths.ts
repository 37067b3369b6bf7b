// The input `paths`: which of a package's files call for a bump.
import { posix } from 'node:path'
import type { Files } from '../repository/repository.js'
import type { Finding } from '../rules/finding.js'
import { fileListMatcher } from '../rules/path-glob.js'

/** Whether a file, by its path from the root, is one that `paths` lists for the package in `directory`. */
export function pathsMatcher(globs: readonly string[]): (directory: string, path: string) => boolean {
  const matches = globs.length === 0 ? () => true : fileListMatcher(globs)
  // `**` matches no `..`, yet what is excluded at any depth is excluded among the shared files too.
  const isKept = fileListMatcher(globs.filter((glob) => glob.startsWith('!**')))
  return (directory, path) => {
    const route = posix.relative(`/${directory}`, `/${path}`)
    return matches(route) && (!route.startsWith('../') || isKept(path))
  }
}

/** A mistyped glob would excuse every change. `ownersOf` gives the folders of the other packages that hold a file. */
export async function warnOfIdlePaths(
  globs: readonly string[],
  directory: string,
  files: Files,
  ownersOf: (path: string) => readonly string[] = () => [],
): Promise<Finding[]> {
  const matches = pathsMatcher(globs)
  const isListed = (path: string): boolean => [directory, ...ownersOf(path)].some((folder) => matches(folder, path))
  return (await files.listAll()).some(isListed) ? [] : [{ id: 'unused-input', why: 'idle-paths', directory }]
}
