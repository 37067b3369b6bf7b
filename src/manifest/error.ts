// Why a version file gave no version: a kind for the caller, a cause and a cure for the reader.
import { quote } from '../text/quote.js'

export const LARGEST_FILE = 32 * 2 ** 20

/** Only `no-version` and `computed` say that the file is sound, and that the version may be found elsewhere. */
export type ManifestErrorKind = 'bad-input' | 'missing' | 'malformed' | 'no-version' | 'computed' | 'limit' | 'outside'

export interface Place {
  readonly file: string
  readonly line?: number | undefined
}

export class ManifestError extends Error {
  override readonly name = 'ManifestError'
  readonly kind: ManifestErrorKind
  readonly cure: string
  readonly file: string | undefined
  readonly line: number | undefined

  constructor(kind: ManifestErrorKind, message: string, cure: string, where?: Place) {
    super(message)
    this.kind = kind
    this.cure = cure
    this.file = where?.file
    this.line = where?.line
  }
}

export function tooLarge(path: string): ManifestError {
  return new ManifestError(
    'limit',
    `${quote(path)} is larger than 32 MiB, the limit for a version file.`,
    'Set "version-file" to a smaller file that holds the version.',
    { file: path },
  )
}

export function outside(path: string): ManifestError {
  return new ManifestError(
    'outside',
    `${quote(path)} leads out of the workspace.`,
    'Name a file inside the repository.',
  )
}

/** Whether the error says only that a sound file does not spell out what was looked for. */
export function isSoundFile(error: unknown): error is ManifestError {
  return error instanceof ManifestError && (error.kind === 'no-version' || error.kind === 'computed')
}

/** What `find` gives, or `undefined` when it is absent or computed. */
export async function ifWritten<Found>(find: () => Found | Promise<Found>): Promise<Found | undefined> {
  try {
    return await find()
  } catch (error) {
    if (isSoundFile(error)) return undefined
    throw error
  }
}

/** For all but its version, a broken manifest only has nothing to tell. */
export async function unlessBroken<Value>(reading: Promise<Value>): Promise<Value | undefined> {
  try {
    return await reading
  } catch (error) {
    if (error instanceof ManifestError) return undefined
    throw error
  }
}
