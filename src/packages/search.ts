// Which folder holds the package that a prefix names.
import { posix } from 'node:path'
import { formatOf, isManifestName } from '../manifest/formats.js'
import { addTo, remember } from '../memory/memory.js'
import { parentOf } from '../repository/files/trees.js'
import type { Files } from '../repository/repository.js'
import { nameIn, wordsOf } from '../rules/prefix.js'
import { identifyPackage, type Package } from './package.js'
import type { Tree } from './tree.js'

/** With no clone each is a request. Folders that share words with the prefix are read first. */
export const MOST_READ = 40
const MOST_READ_IN_CLONE = 10_000
/** Folders of what is not released: examples, tests, fixtures, vendored code, and hidden ones. */
export const ASIDE =
  /^(?:\..*|_*(?:examples?|samples?|demos?|tests?|specs?|e2e|test[-_]?data|(?:test[-_])?fixtures?|mocks?|bench(?:es|marks?)?|vendor(?:ed)?|(?:third|3rd)[-_]?party|externals?|deps|pods)_*)$/i

const folderLists = new WeakMap<Files, Promise<Map<string, string[]>>>()
const identified = new WeakMap<Files, Map<string, Promise<Package>>>()
const cutOff = new WeakSet<Files>()

/** The limit that ended a search for a name among these files, if one did. */
export function searchLimitOf({ files, hasClone }: Tree): number | undefined {
  return cutOff.has(files) && !hasClone ? MOST_READ : undefined
}

async function listFolders(files: Files, isManifest: (name: string) => boolean): Promise<Map<string, string[]>> {
  const folders = new Map<string, string[]>()
  for (const path of await files.listAll()) {
    const name = path.slice(path.lastIndexOf('/') + 1)
    if (isManifest(name) && !/(^|\/)node_modules\//.test(path)) addTo(folders, parentOf(path), name)
  }
  return folders
}

/** Each folder that has a manifest, with the names of those. `withGuesses` adds files that only may be one, such as *.php. */
export function manifestFolders(files: Files, withGuesses = false): Promise<Map<string, string[]>> {
  if (withGuesses) return listFolders(files, (name) => isManifestName(name) || formatOf(name)?.isGuess === true)
  return remember(folderLists, files, () => listFolders(files, isManifestName))
}

/** Examples and fixtures come last: they often bear the name of the package that they use. */
function depthOf(folder: string): number {
  const steps = folder.split('/')
  return steps.slice(0, -1).some((step) => ASIDE.test(step)) ? Infinity : steps.length
}

export interface Wanted {
  /** The folder to pass over. */
  readonly except?: string
  /** Whether the prefix must spell the name letter for letter. */
  readonly isExact?: boolean
}

/** The package whose manifest declares that name, or else the one in a folder of that name. */
export async function findPackageNamed(
  prefix: string,
  { files, directory, hasClone }: Tree,
  { except, isExact }: Wanted = {},
): Promise<Package | undefined> {
  const spell = isExact ? (name: string): string => name : nameIn
  const [wanted, words] = [spell(prefix.replace(/[/@_-]$/, '')), new Set(wordsOf(prefix))]
  const isFolder = (folder: string): boolean => [folder, posix.basename(folder)].some((name) => spell(name) === wanted)
  const likeness = (folder: string): number =>
    isFolder(folder) ? Infinity : wordsOf(posix.basename(folder)).filter((word) => words.has(word)).length
  const folders = [...(await manifestFolders(files)).keys()]
    .filter((folder) => folder !== except && (!isExact || folder !== directory))
    .map((folder) => ({ folder, likeness: likeness(folder), depth: depthOf(folder) }))
    .sort((a, b) => b.likeness - a.likeness || a.depth - b.depth || 0)

  const known = remember(identified, files, () => new Map<string, Promise<Package>>())
  let byFolder: Package | undefined
  for (const { folder } of folders.slice(0, hasClone ? MOST_READ_IN_CLONE : MOST_READ)) {
    if (byFolder && depthOf(folder) === Infinity) continue
    if (byFolder && !wordsOf(folder).some((word) => words.has(word))) break
    const found = await remember(known, folder, () => identifyPackage(folder, files))
    if (
      found.names.some((name) => name !== posix.basename(folder) && spell(name) === wanted) ||
      spell(found.name) === wanted
    )
      return found
    if (isFolder(folder)) byFolder ??= found
  }
  if (!byFolder && folders.length > MOST_READ) cutOff.add(files)
  return byFolder
}
