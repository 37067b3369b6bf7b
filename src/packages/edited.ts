// The manifests whose version a change may have edited, whether or not they were found as packages.
import { posix } from 'node:path'
import { unlessBroken } from '../manifest/error.js'
import { formatOf, isManifestName } from '../manifest/formats.js'
import { furtherManifests, knownManifests } from '../manifest/version-file.js'
import { parentOf } from '../repository/files/trees.js'
import type { Files } from '../repository/repository.js'
import { isPassedOver, isSubchart, type Selection } from './folders.js'
import { identityOf, readFileVersion, type FileVersion } from './manifests.js'
import { workspaceOf } from './members.js'
import { declarationsIn, packageOf, type Package } from './package.js'
import { manifestFolders } from './search.js'
import { INHERITED } from './touched.js'
import { foldersAbove, isWithin, routeTo, type Tree } from './tree.js'

export interface EditedManifest {
  readonly own: Package
  readonly found: FileVersion
}

/** The files from which a manifest usually takes its version. */
const HOLDS_VERSION = /version|^_*(?:about|meta|init)_*\.py$|\.(?:props|targets)$/i

/**
 * Each folder to look in, and whether at all its manifests or only at the changed ones. On the disk a look costs
 * nothing, so any changed file may hold the version of a manifest above it, and a likely one that of any manifest.
 */
async function foldersToRead(
  changes: readonly string[],
  { files, commit, directory }: Tree,
): Promise<Map<string, boolean>> {
  const isOnDisk = commit === undefined
  const folders = new Map<string, boolean>()
  let mayBeShared = false
  for (const path of changes) {
    const name = posix.basename(path)
    if (isManifestName(name) && !folders.has(parentOf(path))) folders.set(parentOf(path), false)
    if (isOnDisk || HOLDS_VERSION.test(name)) for (const folder of foldersAbove(path)) folders.set(folder, true)
    mayBeShared ||= INHERITED.test(name) || HOLDS_VERSION.test(name)
  }
  if (isOnDisk && mayBeShared) for (const folder of (await manifestFolders(files)).keys()) folders.set(folder, true)
  const isWanted = ([folder]: [string, boolean]): boolean =>
    isWithin(folder, directory) && !folder.split('/').includes('node_modules')
  return new Map([...folders].filter(isWanted).sort(([a], [b]) => (a < b ? -1 : 1)))
}

/** Examples, tests and vendored code, a chart's own charts, and what the workspace excludes. */
async function isSpared(folder: string, manifest: string, tree: Tree, selection: Selection): Promise<boolean> {
  if (folder === tree.directory) return false
  const [all, route] = [await manifestFolders(tree.files), routeTo(folder, tree.directory)]
  const workspaces = ((await unlessBroken(declarationsIn(tree.directory, tree.files))) ?? [])
    .filter((each) => each.manifest === manifest)
    .map(workspaceOf)
  const isMember = workspaces.some(({ lists }) => lists(folder))
  if (isSubchart(folder, all) || (!isMember && workspaces.some(({ excludes }) => excludes(folder)))) return true
  return isPassedOver(folder, route, all, isMember, selection)
}

function placeOf({ file, line }: FileVersion): string {
  return `${file}:${line}`
}

/** Those that are published, each folder before those in it. `checked` are seen to already. */
export async function editedManifests(
  changes: readonly string[],
  checked: readonly FileVersion[],
  tree: Tree,
  selection: Selection,
): Promise<EditedManifest[]> {
  const { files, pattern, directory } = tree
  const changed = new Set(changes)
  const [requests, places] = [new Set(checked.map(({ request }) => request.path)), new Set(checked.map(placeOf))]
  const edited: EditedManifest[] = []
  for (const [folder, isWhole] of await foldersToRead(changes, tree)) {
    const listed = await files.list(folder)
    // A version.rb is a part of the gem above it, and any folder may have a PHP file.
    const names = listed.filter(
      (name) =>
        folder === directory ||
        isManifestName(name) ||
        (changed.has(posix.join(folder, name)) && formatOf(name)?.isGuess),
    )
    const wanted = [...knownManifests(names, folder, pattern), ...furtherManifests(names, folder, pattern)].filter(
      ({ path }) => !requests.has(path) && (isWhole || changed.has(path)),
    )
    for (const request of wanted) {
      const { path } = request
      const way: string[] = []
      const watched: Files = { ...files, read: (file) => (way.push(file), files.read(file)) }
      const found = await unlessBroken(readFileVersion(request, watched))
      if (!found || requests.has(path)) continue
      // A changed file on the way may have had a version of its own, and only now take that of another.
      const isRedirected = way.some((file) => changed.has(file) && file !== found.file)
      if (!isRedirected && !(changed.has(found.file) && !places.has(placeOf(found)))) continue
      requests.add(path)
      // Those that inherit a version are packages of their own, but the file that a manifest refers to is not.
      if (isWithin(found.file, folder)) places.add(placeOf(found))
      const own = packageOf(folder, await identityOf(path, files), path, found.request)
      if (!own.isPrivate && !(await isSpared(folder, posix.basename(path), tree, selection)))
        edited.push({ own, found })
    }
  }
  return edited
}
