// Reading the package in one of the folders that may hold one.
import { posix } from 'node:path'
import { ManifestError, unlessBroken } from '../manifest/error.js'
import type { Step } from '../rules/finding.js'
import type { Folder } from './folders.js'
import { findManifests, identityOf, type FileVersion, type FindManifests } from './manifests.js'
import { packageOf, type Package } from './package.js'
import type { Tree } from './tree.js'

/** With no `own` there is no package. With no `versions` its manifest is broken, and the findings say how. */
export type Reading = Step<{ own?: Package; versions?: readonly [FileVersion, ...FileVersion[]] }>

/** What a change did: the files that it touches, and the base that it is measured against. */
export interface Edits {
  readonly paths: ReadonlySet<string>
  readonly base: Tree
}

/** A change that drops a package's version, or misspells its key, must not take the package out of the check. */
async function hadVersion(directory: string, { base }: Edits): Promise<boolean> {
  return Boolean((await unlessBroken(findManifests(directory, base)))?.versions.length)
}

export async function readPackage(
  directory: string,
  { manifests, isNamed }: Folder,
  tree: Tree,
  find: FindManifests,
  edits?: Edits,
): Promise<Reading> {
  const identify = async (path: string, version?: FileVersion): Promise<Package> =>
    packageOf(directory, await identityOf(path, tree.files), path, version?.request)
  try {
    const { versions, without, findings } = await find(directory, tree, manifests)
    const [first, ...rest] = versions
    if (first) {
      const own = await identify(first.request.path, first)
      return own.isPrivate && !isNamed ? { findings: [] } : { own, versions: [first, ...rest], findings }
    }
    const lost = without.find(({ kind, file = '' }) => kind === 'no-version' && edits?.paths.has(file))
    const error = without.find(({ kind }) => kind === 'computed')
    if (lost && edits && !error && (await hadVersion(directory, edits))) throw lost
    const isWorthAWord = error?.file !== undefined && !(await identify(error.file)).isPrivate
    return { findings: isWorthAWord ? [{ id: 'unread-file', why: 'computed', error, instead: undefined }] : [] }
  } catch (error) {
    if (!(error instanceof ManifestError)) throw error
    const own = await identify(posix.join(directory, manifests?.[0] ?? posix.basename(error.file ?? '')))
    return own.isPrivate && !isNamed
      ? { findings: [] }
      : { own, findings: [{ id: 'error', why: 'failure', failure: error }] }
  }
}
