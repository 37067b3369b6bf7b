// Reading the package in one of the folders that may hold one.
import { posix } from 'node:path'
import { ManifestError, unlessBroken } from '../../manifest/error.js'
import { readIdentity } from '../../manifest/identity.js'
import type { Files } from '../../repository/repository.js'
import type { Step } from '../../rules/finding.js'
import type { Context } from '../context.js'
import { findManifests, type FileVersion } from '../version-files.js'
import type { Folder } from './folders.js'
import { packageOf, type Package } from './package.js'

/** With no `own` there is no package. With no `versions` its manifest is broken, and the findings say how. */
export type Reading = Step<{ own?: Package; versions?: readonly [FileVersion, ...FileVersion[]] }>

/** A change that drops a package's version, or misspells its key, must not take the package out of the check. */
async function hadVersion(directory: string, context: Context): Promise<boolean> {
  const base = await context.base?.()
  const before =
    base && (await unlessBroken(findManifests(directory, context.repository.filesAt(base.commit), context)))
  return Boolean(before?.versions.length)
}

export async function readPackage(
  directory: string,
  { manifests, isNamed }: Folder,
  files: Files,
  context: Context,
  changes: readonly string[] = [],
): Promise<Reading> {
  const identify = async (path: string, version?: FileVersion): Promise<Package> =>
    packageOf(directory, await unlessBroken(readIdentity(path, (wanted) => files.read(wanted))), path, version?.request)
  try {
    const { versions, without, findings } = await findManifests(directory, files, context, manifests)
    const [first, ...rest] = versions
    if (first) {
      const own = await identify(first.request.path, first)
      return own.isPrivate && !isNamed ? { findings: [] } : { own, versions: [first, ...rest], findings }
    }
    const lost = without.find(({ kind, file = '' }) => kind === 'no-version' && changes.includes(file))
    if (lost && without.every(({ kind }) => kind !== 'computed') && (await hadVersion(directory, context))) throw lost
    const error = without.find(({ kind }) => kind === 'computed')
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
