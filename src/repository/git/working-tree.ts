// What git knows of the working tree. The index is read, and never refreshed.
import { remember } from '../../memory/memory.js'
import { joinPath, LINK, SUBMODULE } from '../files/trees.js'
import type { GitSource } from './source.js'

/** A file system monitor is a program that git would start, and that writes in the clone. */
const UNWATCHED = ['-c', 'core.fsmonitor=']
const DOING = 'list the files of the clone'

interface Tracked {
  readonly path: string
  readonly mode: number
  /** Whether a sparse checkout leaves it out. */
  readonly isOmitted: boolean
}

/** What a sparse checkout leaves out. */
export interface Omissions {
  readonly hasFile: (path: string) => boolean
  readonly namesIn: (directory: string) => Iterable<string>
  /** Whether the path goes through a link or an omitted submodule, so that only the commit can tell what is there. */
  readonly mayHide: (path: string) => boolean
}

async function listTracked(git: GitSource): Promise<Tracked[]> {
  // Each is "FLAG MODE ID STAGE\tPATH".
  return (await git.records(DOING, [...UNWATCHED, 'ls-files', '-z', '-t', '--stage'], '\0')).map((record) => ({
    path: record.slice(record.indexOf('\t') + 1),
    mode: parseInt(record.slice(2, 8), 8),
    isOmitted: record.startsWith('S'),
  }))
}

export async function readOmissions(git: GitSource): Promise<Omissions> {
  const files = new Set<string>()
  const gateways = new Set<string>()
  const folders = new Map<string, Set<string>>()
  for (const { path, mode, isOmitted } of await listTracked(git)) {
    if (mode === LINK || (mode === SUBMODULE && isOmitted)) gateways.add(path)
    if (!isOmitted) continue
    files.add(path)
    let directory = ''
    for (const name of path.split('/')) {
      remember(folders, directory, () => new Set<string>()).add(name)
      directory = joinPath(directory, name)
    }
  }
  return {
    hasFile: (path) => files.has(path),
    namesIn: (directory) => folders.get(directory) ?? [],
    mayHide: (path) =>
      files.size > 0 && path.split('/').some((_, at, names) => gateways.has(names.slice(0, at + 1).join('/'))),
  }
}

/** The tracked files that were not deleted, and the others that are not ignored. */
export async function listWorkingTree(git: GitSource): Promise<string[]> {
  const paths = new Set((await listTracked(git)).filter(({ mode }) => mode !== SUBMODULE).map(({ path }) => path))
  const args = [...UNWATCHED, 'ls-files', '-z', '-t', '--deleted', '--others', '--exclude-standard']
  for (const record of await git.records(DOING, args, '\0')) {
    // A clone inside this one is listed as a folder.
    if (record.startsWith('?') && !record.endsWith('/')) paths.add(record.slice(2))
    else paths.delete(record.slice(2))
  }
  return [...paths].sort()
}

export async function listUncommitted(git: GitSource): Promise<string[]> {
  const args = [...UNWATCHED, 'status', '--porcelain', '-z', '--no-renames', '--untracked-files=all']
  const records = await git.records('find the changes in the working tree', args, '\0')
  return [...new Set(records.map((record) => record.slice(3).replace(/\/$/, '')))].sort()
}
