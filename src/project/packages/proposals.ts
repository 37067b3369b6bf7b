// A proposal for each package of the repository or, on a change, for each that the change touches.
import type { ManifestError } from '../../manifest/error.js'
import { remember } from '../../repository/repository.js'
import type { Finding } from '../../rules/finding.js'
import type { Context } from '../context.js'
import type { Proposal, Proposals, Proposed } from '../proposal.js'
import { proposeFile, type Place } from '../version-files.js'
import { packageFolders } from './folders.js'
import { identifyPackage, isVirtual } from './package.js'
import { readPackage, type Reading } from './read.js'
import { isIdleRoot } from './root.js'
import { changesOf, touched, warnOfIdlePaths, type Read } from './touched.js'

/** Where a change touches no package, so many folders are tried to see that there is any. */
const MOST_TRIED = 20

async function hasAnyPackage(folders: readonly string[], read: Read): Promise<boolean> {
  for (const folder of folders.slice(0, MOST_TRIED)) if ((await read(folder)).own) return true
  return folders.length > MOST_TRIED
}

/** `undefined` where the root is the one package, or there is none. `without` tells why the root holds no version. */
export async function proposePackages(
  start: Proposal,
  place: Place,
  root: Proposed | undefined,
  without: readonly ManifestError[],
  context: Context,
): Promise<Proposals | undefined> {
  const { directory } = context.repository.workspace
  const rootFiles = root?.proposal?.files
  const isRootUsed = rootFiles !== undefined && !(await isIdleRoot(rootFiles, context))
  if (isRootUsed && context.settings.packages[0] === 'auto') return undefined

  const folders = await packageFolders(place.source, context)
  const readings = new Map<string, Promise<Reading>>()
  const rootPackage = isRootUsed && (await identifyPackage(directory, place.source, rootFiles.versions[0].request))
  if (root && rootPackage && !(folders.size > 0 && isVirtual(rootPackage))) {
    folders.set(directory, { manifests: undefined, isNamed: true })
    readings.set(
      directory,
      Promise.resolve({ own: rootPackage, versions: rootFiles.versions, findings: root.findings }),
    )
  }
  const siblings = [...folders.keys()].sort()
  const changes = siblings.length === 0 ? undefined : await changesOf(place, context)
  const read: Read = (folder) =>
    remember(readings, folder, () =>
      readPackage(
        folder,
        folders.get(folder) ?? { manifests: undefined, isNamed: false },
        place.source,
        context,
        changes,
      ),
    )
  const changed = changes && (await touched(changes, folders, read, context))

  const listed: Reading[] = []
  for (const folder of siblings) if (changed?.has(folder) ?? true) listed.push(await read(folder))
  const packages = listed.flatMap(({ own, ...rest }) => (own ? [{ own, ...rest }] : []))
  const passedOver = (await Promise.all(readings.values())).flatMap(({ own, findings }) => (own ? [] : findings))
  if (packages.length === 0 && !(changed && (await hasAnyPackage(siblings, read)))) return undefined

  const isOne = siblings.length === 1 || (!changed && packages.length === 1)
  const proposed = packages.map(({ own, versions, findings }): Proposed => {
    const member = {
      ...own,
      siblings,
      isMain: isOne || own.directory === directory,
      changedFile: changed?.get(own.directory),
    }
    return {
      package: own,
      findings,
      ...(versions && { proposal: { ...proposeFile(start, { ...place, versions }), member } }),
    }
  })
  const error = without.find(({ kind }) => kind === 'computed')
  const ofRoot: Finding[] = error ? [{ id: 'unread-file', why: 'computed', error, instead: undefined }] : []
  return {
    proposed,
    packages: isOne && proposed.length === 1 ? 'one' : 'several',
    findings: [...ofRoot, ...passedOver, ...(changed ? await warnOfIdlePaths(changed, folders, place, context) : [])],
  }
}
