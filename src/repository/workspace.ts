// The disk: where the clone is, and the files of its working tree.
import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs'
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path'
import { LARGEST_FILE, outside, tooLarge } from '../manifest/error.js'
import { quote } from '../text/quote.js'
import { gitFolderOf, hasOldFiles, isOldClone } from './job.js'
import { RepositoryError, type Files, type Workspace } from './repository.js'

function isWithin(folder: string, path: string): boolean {
  const route = relative(folder, path)
  return route !== '..' && !route.startsWith(`..${sep}`) && !isAbsolute(route)
}

function realPath(path: string): string {
  return existsSync(path) ? realpathSync(path) : path
}

export function isClone(folder: string): boolean {
  return existsSync(join(folder, '.git'))
}

function isBare(folder: string): boolean {
  return basename(folder) !== '.git' && ['HEAD', 'objects', 'refs'].every((name) => existsSync(join(folder, name)))
}

/** The nearest clone, unless an earlier job left it and all those around it. */
function nearestClone(start: string, ceiling: string | undefined, jobStart: number | undefined): string | undefined {
  let nearest: string | undefined
  for (let folder = start; ceiling === undefined || isWithin(ceiling, folder); folder = dirname(folder)) {
    if (isClone(folder)) {
      nearest ??= folder
      if (jobStart === undefined || !isOldClone(folder, jobStart)) return nearest
    }
    if (folder === dirname(folder)) break
  }
  return undefined
}

/**
 * `boundary` is a job's workspace, which nothing may leave. A terminal has none: there the working directory may be
 * anywhere, and the clone around it is the boundary.
 */
export function findWorkspace(workingDirectory: string, boundary: string | undefined, jobStart?: number): Workspace {
  const start = realPath(resolve(boundary ?? '.'))
  const folder = realPath(resolve(start, workingDirectory))
  const isInside = isWithin(start, folder)
  if (boundary !== undefined && !isInside) {
    throw new RepositoryError(
      `"working-directory" is ${quote(workingDirectory)}, which leads out of the workspace.`,
      'Name a folder inside it.',
    )
  }
  if (boundary === undefined && !(existsSync(folder) && statSync(folder).isDirectory())) {
    throw new RepositoryError(
      `"working-directory" is ${quote(workingDirectory)}, and there is no such folder.`,
      'Correct it.',
    )
  }
  if (boundary === undefined && isBare(folder))
    return { root: folder, hasClone: false, isLeftOver: false, directory: '' }
  const clone = nearestClone(folder, boundary === undefined ? undefined : start, jobStart)
  const root = clone ?? (isInside ? start : folder)
  const hasClone = clone !== undefined
  const isLeftOver = !hasClone && jobStart !== undefined && (isClone(root) || hasOldFiles(root, jobStart))
  return { root, hasClone, isLeftOver, directory: relative(root, folder).replaceAll(sep, '/') }
}

/** Git keeps a sparse checkout's patterns in this file, and leaves it there when the checkout is made whole. */
export function mayBeSparse({ root, hasClone }: Workspace): boolean {
  return hasClone && existsSync(join(gitFolderOf(root), 'info', 'sparse-checkout'))
}

/** An absolute path, as `${{ github.workspace }}` gives, from the working directory. Any other stays as it is. */
export function fromWorkingDirectory({ root, directory }: Workspace, path: string): string {
  return isAbsolute(path) ? relative(join(root, directory), join(realPath(dirname(path)), basename(path))) : path
}

/** The folder of the clone that holds `path`, from the root, if that is a clone below the root. */
export function innerCloneOf({ root }: Workspace, path: string, jobStart: number | undefined): string | undefined {
  const clone = nearestClone(dirname(join(root, path)), root, jobStart)
  return clone === undefined || clone === root ? undefined : relative(root, clone).replaceAll(sep, '/')
}

export type PlainFiles = Pick<Files, 'read' | 'list' | 'realPath'>

export function filesOnDisk({ root }: Workspace): PlainFiles {
  /** Runs `use` on the real path, if there is such a path. */
  function at<T>(path: string, use: (real: string) => T): Promise<T | undefined> {
    return new Promise((settle) => {
      try {
        const real = realpathSync(join(root, path))
        // A clone's own config can hold the job's token.
        if (!isWithin(root, real) || relative(root, real).toLowerCase().split(sep).includes('.git')) throw outside(path)
        settle(use(real))
      } catch (error) {
        const { code } = error as NodeJS.ErrnoException
        if (code === undefined) throw error
        if (code === 'ENOENT' || code === 'ENOTDIR') settle(undefined)
        else
          throw new RepositoryError(
            `Cannot read ${quote(path)} (${code}).`,
            'Check its name, its permissions and any link to it.',
          )
      }
    })
  }

  return {
    realPath: (path) => at(path, (real) => relative(root, real).replaceAll(sep, '/')),
    list: async (directory) => (await at(directory, (real) => readdirSync(real))) ?? [],
    read: (path) =>
      at(path, (real) => {
        const stats = statSync(real)
        if (!stats.isFile()) return undefined
        if (stats.size > LARGEST_FILE) throw tooLarge(path)
        return readFileSync(real)
      }),
  }
}
