// The files that one version is read from: the version file, and those it refers to. Each is fetched once.
import { derived, remember } from '../memory/memory.js'
import { quote } from '../text/quote.js'
import { decode } from './decode.js'
import { LARGEST_FILE, ManifestError, outside, tooLarge } from './error.js'
import { LONGEST_PATH, pathFrom } from './paths.js'
import { LOOK_ELSEWHERE, Source, type Located } from './source.js'

/** Gives `undefined` when there is no such file. */
export type ReadFile = (path: string) => Promise<Uint8Array | undefined>

/** The names in a folder, whose path is '' for the root; none when there is no such folder. */
export type ListFolder = (directory: string) => Promise<string[]>

/** Each read or listing may be a request to GitHub. */
const MOST_READS = 50

function toSource(path: string, bytes: Uint8Array): Source {
  if (bytes.length > LARGEST_FILE) throw tooLarge(path)
  const text = decode(bytes)
  if (text === undefined) {
    throw new ManifestError('malformed', `${quote(path)} is not a text file.`, 'Save it as UTF-8.', { file: path })
  }
  const source = new Source(path, text)
  // Most formats would take one side of a conflict for the whole truth.
  const conflict = text.search(/^<{7} /m)
  if (conflict >= 0 && text.includes('\n>>>>>>> ', conflict)) {
    throw source.refuse('malformed', 'has an unresolved merge conflict', 'Resolve the conflict.', conflict)
  }
  return source
}

/** By path. A file is read for its version and for its name, and at each release that left it alone. */
const sourcesOf = derived<Uint8Array, Map<string, Source>>(() => new Map())

export class Files {
  private readonly read: ReadFile
  private readonly opened = new Map<string, Source | undefined>()
  private readonly listFolder: ListFolder | undefined
  private readonly listed = new Map<string, readonly string[]>()

  constructor(read: ReadFile, list?: ListFolder) {
    this.read = read
    this.listFolder = list
  }

  private requireRoom(path: string): void {
    if (this.opened.size + this.listed.size < MOST_READS) return
    const [file = path] = this.opened.keys()
    const message = `${quote(file)} leads to more than ${MOST_READS} files, the limit for one version.`
    throw new ManifestError('limit', message, LOOK_ELSEWHERE, { file })
  }

  /** The sorted names in a folder, relative to `directory`; `undefined` when folders cannot be listed. */
  async list(directory: string, folder: string): Promise<readonly string[] | undefined> {
    const path = pathFrom(directory, folder)?.replace(/^\.$|\/$/, '')
    if (!this.listFolder || path === undefined) return undefined
    if (!this.listed.has(path)) {
      this.requireRoom(path)
      this.listed.set(path, (await this.listFolder(path)).toSorted())
    }
    return this.listed.get(path)
  }

  /** For a file that may be anything: bytes that are no text count as no file. */
  async openIfText(path: string): Promise<Source | undefined> {
    return this.open(path, (bytes) => bytes.length <= LARGEST_FILE && decode(bytes) !== undefined)
  }

  /** The file at a path from the root, if there is one. */
  async open(path: string, isWanted: (bytes: Uint8Array) => boolean = () => true): Promise<Source | undefined> {
    if (path.length > LONGEST_PATH || path.includes('\0')) return undefined
    if (!this.opened.has(path)) {
      this.requireRoom(path)
      const bytes = await this.read(path)
      this.opened.set(
        path,
        bytes && isWanted(bytes) ? remember(sourcesOf(bytes), path, () => toSource(path, bytes)) : undefined,
      )
    }
    return this.opened.get(path)
  }

  /** The first of `paths`, relative to `directory`, that is inside the repository and exists. */
  async openFirst(directory: string, paths: readonly string[]): Promise<Source | undefined> {
    for (const relative of paths) {
      const path = pathFrom(directory, relative)
      const source = path === undefined ? undefined : await this.open(path)
      if (source) return source
    }
    return undefined
  }

  /** The file that a manifest names as the home of its version. It must exist. */
  async follow({ text, source, offset }: Located): Promise<Source> {
    const path = pathFrom(source.directory, text)
    if (path === undefined) throw outside(text)
    const target = await this.open(path)
    if (target) return target
    const cure = 'Commit that file, or correct the path.'
    throw source.refuse('missing', `takes its version from ${quote(path)}, which does not exist`, cure, offset)
  }
}
