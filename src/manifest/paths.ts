// Paths as people write them, turned into POSIX paths from the repository's root.
import { posix } from 'node:path'

export const LONGEST_PATH = 4096

const ABSOLUTE = /^(?:[/\\]|[A-Za-z]:[/\\])/

/** `path` as seen from `directory`, or `undefined` when it is absolute, too long for any disk, or climbs above the root. */
export function pathFrom(directory: string, path: string): string | undefined {
  if (path.length > LONGEST_PATH || ABSOLUTE.test(directory) || ABSOLUTE.test(path)) return undefined
  const joined = posix.join(directory.replaceAll('\\', '/'), path.replaceAll('\\', '/'))
  return joined === '..' || joined.startsWith('../') ? undefined : joined
}

/** Where a file called `name` may stand in `directory` and in each one above it, nearest first. */
export function pathsUpwards(directory: string, name: string): string[] {
  const folders = directory.split('/').filter((folder) => folder !== '.' && folder !== '')
  return [...folders, name].map((_, up) => [...folders.slice(0, folders.length - up), name].join('/'))
}
