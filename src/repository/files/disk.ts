// The workspace's files, where the disk alone would mislead: it lacks some, or has an earlier job's.
import { readdirSync, type Dirent } from 'node:fs'
import { join } from 'node:path'
import { quote } from '../../text/quote.js'
import { GitMissingError } from '../git/process.js'
import type { GitSource } from '../git/source.js'
import { listWorkingTree, readOmissions, type Omissions } from '../git/working-tree.js'
import { isWrittenSince, statsOf } from '../job.js'
import { withRespelling } from './respell.js'
import { joinPath } from './trees.js'
import { RepositoryError, type Files, type Repository, type Workspace } from '../repository.js'
import { filesOnDisk, mayBeSparse } from '../workspace.js'

function entriesIn(root: string, directory: string): Dirent[] {
  try {
    return readdirSync(join(root, directory), { withFileTypes: true })
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException
    throw new RepositoryError(`Cannot list ${quote(directory || '.')} (${code}).`, 'Check its permissions.')
  }
}

/** Follows no link. */
function* walk(root: string, directory: string): Generator<string> {
  for (const entry of entriesIn(root, directory)) {
    if (isNeverWalked(entry.name)) continue
    const path = joinPath(directory, entry.name)
    if (entry.isDirectory()) yield* walk(root, path)
    else yield path
  }
}

function isNeverWalked(name: string): boolean {
  return name === '.git' || name === 'node_modules'
}

/** Only what was written since the job began, and the folders that hold it. */
export function filesOfJob(workspace: Workspace, jobStart: number): Files {
  const { root } = workspace
  const plain = filesOnDisk(workspace)
  const isNew = (path: string): boolean => isWrittenSince(statsOf(join(root, path)), jobStart)
  let written: string[] | undefined
  const all = (): string[] => (written ??= [...walk(root, '')].filter(isNew).sort())
  const shows = (path: string): boolean =>
    statsOf(join(root, path))?.isDirectory() ? all().some((each) => each.startsWith(`${path}/`)) : isNew(path)
  return withRespelling({
    realPath: plain.realPath,
    read: async (path) => (isNew(path) ? plain.read(path) : undefined),
    list: async (directory) => (await plain.list(directory)).filter((name) => shows(joinPath(directory, name))),
    listAll: () => Promise.resolve().then(() => [...all()]),
  })
}

/** The working tree, with what a sparse checkout leaves out taken from the commit. */
export function filesOfCheckout(repository: Repository, git: GitSource): Files {
  const { workspace } = repository
  const plain = filesOnDisk(workspace)
  const isSparse = mayBeSparse(workspace)
  const committed = async (): Promise<Files> => repository.filesAt(await repository.head())
  let omissions: Promise<Omissions> | undefined
  const omitted = (): Promise<Omissions> => (omissions ??= readOmissions(git))

  return withRespelling({
    realPath: async (path) =>
      (await plain.realPath(path)) ?? (isSparse ? (await committed()).realPath(path) : undefined),
    async read(path) {
      const bytes = await plain.read(path)
      if (bytes || !isSparse) return bytes
      const { hasFile, mayHide } = await omitted()
      return hasFile(path) || mayHide(path) ? (await committed()).read(path) : undefined
    },
    async list(directory) {
      const names = await plain.list(directory)
      if (!isSparse) return names
      const { namesIn, mayHide } = await omitted()
      const more = mayHide(directory) ? await (await committed()).list(directory) : namesIn(directory)
      return [...new Set([...names, ...more])].sort()
    },
    async listAll() {
      try {
        if (workspace.hasClone) return await listWorkingTree(git)
      } catch (error) {
        if (isSparse || !(error instanceof GitMissingError)) throw error
      }
      return [...walk(workspace.root, '')].sort()
    },
  })
}
