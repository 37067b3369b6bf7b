// What the reader of a format is told, and what it gives.
import type { Located } from './source.js'

export interface Reading {
  /** The user named the file, so it need not prove what it is. */
  readonly isNamed: boolean
  /** Whether a computed version may be looked for in the package. In the first round that could cause a mismatch. */
  readonly searches: boolean
  /** For a file that repeats another's version: the folder of that package, from the root. */
  readonly owner?: string | undefined
}

/** A version as its file has it. */
export interface Written extends Located {
  /** The format can hold no label. */
  readonly isNumbersOnly?: boolean
}

export interface Identity {
  /** `undefined` when it is absent or computed. */
  readonly name: string | undefined
  /** The manifest says that the package is not published. */
  readonly isPrivate: boolean
}
