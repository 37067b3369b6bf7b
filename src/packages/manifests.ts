// The manifests of a folder, and the versions that they hold.
import { isSoundFile, ManifestError, unlessBroken } from '../manifest/error.js'
import { readIdentity, type Identity } from '../manifest/identity.js'
import { readVersionFile, type FoundVersion } from '../manifest/read.js'
import { furtherManifests, knownManifests, type VersionFile } from '../manifest/version-file.js'
import type { Files } from '../repository/repository.js'
import type { Step } from '../rules/finding.js'
import type { Tree } from './tree.js'

export interface FileVersion extends FoundVersion {
  /** The file that was asked for. The version itself may stand in another, to which that one refers. */
  readonly request: VersionFile
}

/** The files that hold one version. The first proposes it, and the others must agree. */
export interface VersionFiles {
  readonly tree: Tree
  readonly versions: readonly [FileVersion, ...FileVersion[]]
}

export function identityOf(path: string, files: Files): Promise<Identity | undefined> {
  return unlessBroken(readIdentity(path, (wanted) => files.read(wanted)))
}

export async function readFileVersion(request: VersionFile, files: Files): Promise<FileVersion> {
  return {
    ...(await readVersionFile(
      request,
      (path) => files.read(path),
      (directory) => files.list(directory),
    )),
    request,
  }
}

/** The file at another commit, also where only its letter case differs there. */
export async function readAt(request: VersionFile, files: Files): Promise<FileVersion | 'new' | 'broken'> {
  const read = (path: string): Promise<FileVersion | 'new' | 'broken'> =>
    readFileVersion({ ...request, path }, files).catch((error: unknown) => {
      if (!(error instanceof ManifestError)) throw error
      return error.kind === 'missing' || error.kind === 'no-version' ? 'new' : 'broken'
    })
  const found = await read(request.path)
  const respelt = found === 'new' && !(await files.read(request.path)) ? await files.respell(request.path) : undefined
  return respelt === undefined ? found : read(respelt)
}

export async function textAt(request: VersionFile, files: Files): Promise<string | undefined> {
  const found = await readAt(request, files)
  return typeof found === 'object' ? found.text : undefined
}

export type Manifests = Step<{
  versions: readonly FileVersion[]
  /** Why the others hold none. */
  without: readonly ManifestError[]
}>

/** `among` has the names to read. With none, all are. */
export type FindManifests = (directory: string, tree: Tree, among?: readonly string[]) => Promise<Manifests>

/** The manifests of a folder that hold a version. The further ones are a last resort, so that they cause no mismatch. */
export async function findManifests(
  directory: string,
  { files, pattern }: Tree,
  among?: readonly string[],
): Promise<Manifests> {
  const names = among ?? (await files.list(directory))
  const without: ManifestError[] = []
  const read = (request: VersionFile): Promise<FileVersion[]> =>
    readFileVersion(request, files).then(
      (found) => [found],
      (error: unknown) => {
        if (!isSoundFile(error)) throw error
        const isTelling = error.kind === 'computed' || !request.isFurther
        if (isTelling && !without.some(({ file }) => file === error.file)) without.push(error)
        return []
      },
    )

  let versions: FileVersion[] = []
  for (const request of knownManifests(names, directory, pattern)) versions.push(...(await read(request)))
  const [first] = versions
  for (const request of first && !names.includes('lerna.json') ? [] : furtherManifests(names, directory, pattern)) {
    const outranksRoot =
      first?.file.endsWith('package.json') &&
      request.path.endsWith('lerna.json') &&
      (await readIdentity(first.file, (path) => files.read(path))).isPrivate
    const found = versions.length === 0 || outranksRoot ? await read(request) : []
    if (found.length > 0) versions = found
  }
  const [instead] = versions
  const error = without.find(
    ({ kind, file }) => kind === 'computed' && !(instead?.request.isFurther && file === instead.request.path),
  )
  return {
    versions,
    without,
    findings: error && instead ? [{ id: 'unread-file', why: 'computed', error, instead: instead.file }] : [],
  }
}

/** The versions that the files hold. One that is broken, or holds none, is passed over. */
export async function versionsIn(requests: readonly VersionFile[], files: Files): Promise<FileVersion[]> {
  const versions: FileVersion[] = []
  for (const request of requests) {
    const found = await unlessBroken(readFileVersion(request, files))
    if (found) versions.push(found)
  }
  return versions
}

/** The files that `version-file` names. There is at least one. */
export async function readNamedFiles(requests: readonly VersionFile[], tree: Tree): Promise<VersionFiles> {
  const versions: FileVersion[] = []
  for (const request of requests) versions.push(await readFileVersion(request, tree.files))
  return { tree, versions: versions as [FileVersion, ...FileVersion[]] }
}
