// The number by which a store tells one upload from the next: Android's `versionCode`.
import { ifWritten } from './error.js'
import { Files, type ReadFile } from './files.js'
import { formatOf } from './formats.js'
import { LOAD } from './read.js'

export interface StoreBuild {
  readonly key: string
  /** Digits. */
  readonly text: string
  readonly file: string
  readonly line: number
}

/** `undefined` when the file has none, computes it, or is of another format. */
export async function readStoreBuild(path: string, read: ReadFile): Promise<StoreBuild | undefined> {
  const reader = formatOf(path)?.reader
  if (reader !== 'gradle' && reader !== 'properties') return undefined
  const files = new Files(read)
  const source = await files.open(path)
  if (!source) return undefined

  const code = await ifWritten(async () =>
    reader === 'gradle'
      ? (await LOAD.text()).findVersionCode(source, files)
      : (await LOAD.text()).findCodeProperty(source),
  )
  if (!code || !/^\d+$/.test(code.text)) return undefined
  return { key: 'versionCode', text: code.text, file: code.source.path, line: code.source.lineAt(code.offset) }
}
