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
