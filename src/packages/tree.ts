import { posix } from 'node:path'
import { parentOf } from '../repository/files/trees.js'
import type { Files } from '../repository/repository.js'

/** The files of one commit, or of the disk, and how manifests are looked for among them. */
export interface Tree {
  readonly files: Files
  /** `undefined` for the disk. */
  readonly commit: string | undefined
  /** The working directory, from the root, for which it is empty. */
  readonly directory: string
  /** The input `version-pattern`. */
  readonly pattern: string
  /** With no clone, each file that is read is a request. */
  readonly hasClone: boolean
}

/** Nearest first, up to the root. */
export function* foldersAbove(path: string): Generator<string> {
  for (let folder = path; folder !== '';) yield (folder = parentOf(folder))
}

/** A path as seen from a folder, which is itself `.`. Both start at the root. */
export function routeTo(path: string, from: string): string {
  return (from === '' ? path : posix.relative(`/${from}`, `/${path}`)) || '.'
}

export function isWithin(path: string, folder: string): boolean {
  return folder === '' || path === folder || path.startsWith(`${folder}/`)
}
