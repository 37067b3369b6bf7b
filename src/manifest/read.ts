// A version file in, its version and line out.
import { quote } from '../text/quote.js'
import { ManifestError } from './error.js'
import { Files, type ReadFile } from './files.js'
import type { VersionFile } from './version-file.js'

export type { ReadFile }

export interface FoundVersion {
  /** As written: it may be no valid version. */
  readonly text: string
  /** Where a person would edit it, which may be a file that the version file refers to. */
  readonly file: string
  readonly line: number
}

export async function readVersionFile(file: VersionFile, read: ReadFile): Promise<FoundVersion> {
  const source = await new Files(read).open(file.path)
  if (!source) throw new ManifestError('missing', `${quote(file.path)} does not exist.`, 'Correct "version-file".')
  throw source.noVersion('known format')
}
