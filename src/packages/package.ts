// One package: its folder, its names and its manifests.
import { posix } from 'node:path'
import { unlessBroken } from '../manifest/error.js'
import type { Identity } from '../manifest/identity.js'
import { furtherManifests, knownManifests, type VersionFile } from '../manifest/version-file.js'
import { readWorkspace, type DeclaredWorkspace } from '../manifest/workspace.js'
import type { Files } from '../repository/repository.js'
import { findManifests, identityOf } from './manifests.js'
import type { Tree } from './tree.js'

export interface PackageName {
  readonly name: string
  /** From the repository's root, for which it is empty. */
  readonly directory: string
}

export interface Package extends PackageName {
  /** All that its tags may call it, the most telling first. */
  readonly names: readonly string[]
  /** The manifest that names it. */
  readonly manifest: string | undefined
  /** Whether it has a name and is not private. */
  readonly isPublished: boolean
  readonly isPrivate: boolean
  readonly versionFile: VersionFile | undefined
}

/** A package that was found among those of a repository. */
export interface Member extends Package {
  /** Whether it is the root's, or the only one, and so is the repository's main package. */
  readonly isMain: boolean
  /** On a change: a changed file that calls for a bump, or `false` if none does. */
  readonly changedFile: string | false | undefined
  /** The folders of all the packages. */
  readonly siblings: readonly string[]
  /** The version of the root, where that is a released package too. The bare tags are then the root's. */
  readonly rootVersion: string | undefined
}

export function packageOf(
  directory: string,
  identity: Identity | undefined,
  manifest: string | undefined,
  versionFile?: VersionFile,
): Package {
  const declared = identity?.name ?? ''
  const folder = posix.basename(directory)
  const names = [declared, directory, declared.split(/[/:]/).at(-1) ?? '', folder].filter(Boolean)
  const isPrivate = identity?.isPrivate ?? false
  return {
    directory,
    name: declared || folder,
    names,
    manifest,
    isPrivate,
    isPublished: declared !== '' && !isPrivate,
    versionFile,
  }
}

/** A Cargo root with no name of its own only holds the version that its members inherit. */
export function isVirtual({ isPublished, isPrivate, versionFile }: Package): boolean {
  return !isPublished && !isPrivate && versionFile?.path.endsWith('Cargo.toml') === true
}

/** The package in a folder, by the first manifest that names one. */
export async function identifyPackage(directory: string, files: Files, first?: VersionFile): Promise<Package> {
  const names = await files.list(directory)
  const paths = [first ?? [], knownManifests(names, directory, ''), furtherManifests(names, directory, '')]
    .flat()
    .map(({ path }) => path)
  if (names.includes('go.mod')) paths.push(posix.join(directory, 'go.mod'))
  let found = packageOf(directory, undefined, paths[0], first)
  for (const path of new Set(paths)) {
    const identity = await identityOf(path, files)
    if (identity?.name === undefined) continue
    // A private package.json is often there only for the tools of a project in another language.
    if (!identity.isPrivate || path === first?.path) return packageOf(directory, identity, path, first)
    if (!found.isPrivate) found = packageOf(directory, identity, path, first)
  }
  return found
}

/** The same, with the manifest that holds its version. */
export async function describePackage(directory: string, tree: Tree, known?: VersionFile): Promise<Package> {
  const versionFile = known ?? (await unlessBroken(findManifests(directory, tree)))?.versions[0]?.request
  return identifyPackage(directory, tree.files, versionFile)
}

/** With those that only exclude. */
export async function declarationsIn(directory: string, files: Files): Promise<DeclaredWorkspace[]> {
  return readWorkspace(await files.list(directory), directory, (path) => files.read(path))
}

export async function workspacesIn(directory: string, files: Files): Promise<DeclaredWorkspace[]> {
  return (await declarationsIn(directory, files)).filter(({ members }) => members.length > 0)
}
