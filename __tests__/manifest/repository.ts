// A repository in memory, for reading version files from.
import { ManifestError } from '../../src/manifest/error.js'
import { readVersionFile, type FoundVersion, type ReadFile } from '../../src/manifest/read.js'
import { planVersionFiles, type VersionFile } from '../../src/manifest/version-file.js'

export type Contents = Readonly<Record<string, string | Uint8Array>>

/** `reads` collects the paths that are asked for. */
export function readerOf(files: Contents, reads: string[] = []): ReadFile {
  return (path) => {
    reads.push(path)
    const content = Object.hasOwn(files, path) ? files[path] : undefined
    return Promise.resolve(typeof content === 'string' ? Buffer.from(content) : content)
  }
}

export function namesIn(files: Contents, directory: string): string[] {
  const prefix = directory === '' ? '' : `${directory}/`
  const below = Object.keys(files).filter((path) => path.startsWith(prefix))
  return [...new Set(below.map((path) => path.slice(prefix.length).split('/')[0]))]
}

export function readFrom(files: Contents, file: VersionFile, reads: string[] = []): Promise<FoundVersion> {
  return readVersionFile(file, readerOf(files, reads), (directory) => Promise.resolve(namesIn(files, directory)))
}

/** Reads `item`, by default the first of the files. */
export function read(files: Contents, item = Object.keys(files)[0], pattern = ''): Promise<FoundVersion> {
  return readFrom(files, planVersionFiles([item], '', pattern)[0])
}

export async function refusalOf(attempt: () => unknown): Promise<ManifestError> {
  let result: unknown
  try {
    result = await attempt()
  } catch (error) {
    if (error instanceof ManifestError) return error
    throw error
  }
  throw new Error(`Nothing was refused: ${JSON.stringify(result)}`)
}
