// Which folder holds the package that a prefix names.
import { posix } from 'node:path'
import { formatOf, isManifestName } from '../../manifest/formats.js'
import { remember, type Files } from '../../repository/repository.js'
import { nameIn, wordsOf } from '../../rules/prefix.js'
import type { Context } from '../context.js'
import { identifyPackage, type Package } from './package.js'

/** Each may be a request. Folders that share words with the prefix are read first. */
const MOST_READ = 40

const folderLists = new WeakMap<Files, Promise<Map<string, string[]>>>()
const identified = new WeakMap<Files, Map<string, Promise<Package>>>()

async function listFolders(files: Files, isManifest: (name: string) => boolean): Promise<Map<string, string[]>> {
  const folders = new Map<string, string[]>()
  for (const path of await files.listAll()) {
    const slash = path.lastIndexOf('/')
    const name = path.slice(slash + 1)
    if (isManifest(name) && !/(^|\/)node_modules\//.test(path))
      remember<string, string[]>(folders, path.slice(0, Math.max(slash, 0)), () => []).push(name)
  }
  return folders
}

/** Each folder that has a manifest, with the names of those. `withGuesses` adds files that only may be one, such as *.php. */
export function manifestFolders(files: Files, withGuesses = false): Promise<Map<string, string[]>> {
  if (withGuesses) return listFolders(files, (name) => isManifestName(name) || formatOf(name)?.isGuess === true)
  return remember(folderLists, files, () => listFolders(files, isManifestName))
}

interface Wanted {
  /** The folder to pass over. */
  readonly except?: string
  /** Whether the prefix must spell the name letter for letter. */
  readonly isExact?: boolean
}

/** The package whose manifest declares that name, or else the one in a folder of that name. */
export async function findPackageNamed(
  prefix: string,
  files: Files,
  { repository }: Context,
  { except, isExact }: Wanted = {},
): Promise<Package | undefined> {
  const spell = isExact ? (name: string): string => name : nameIn
  const [wanted, words] = [spell(prefix.replace(/[/@_-]$/, '')), new Set(wordsOf(prefix))]
  const isFolder = (folder: string): boolean => [folder, posix.basename(folder)].some((name) => spell(name) === wanted)
  const likeness = (folder: string): number =>
    isFolder(folder) ? Infinity : wordsOf(posix.basename(folder)).filter((word) => words.has(word)).length
  const folders = [...(await manifestFolders(files)).keys()]
    .filter((folder) => folder !== except && (!isExact || folder !== repository.workspace.directory))
    .map((folder) => ({ folder, likeness: likeness(folder), depth: folder.split('/').length }))
    .sort((a, b) => Number(b.likeness > a.likeness) - Number(b.likeness < a.likeness) || a.depth - b.depth)

  const known = remember(identified, files, () => new Map<string, Promise<Package>>())
  let byFolder: Package | undefined
  for (const { folder } of folders.slice(0, MOST_READ)) {
    if (byFolder && !wordsOf(folder).some((word) => words.has(word))) break
    const found = await remember(known, folder, () => identifyPackage(folder, files))
    if (
      found.names.some((name) => name !== posix.basename(folder) && spell(name) === wanted) ||
      spell(found.name) === wanted
    )
      return found
    if (isFolder(folder)) byFolder ??= found
  }
  return byFolder
}
