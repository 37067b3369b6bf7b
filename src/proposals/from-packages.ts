// A proposal for each package of the repository or, on a change, for each that the change touches.
import type { Change } from '../commit/change.js'
import type { ManifestError } from '../manifest/error.js'
import { remember } from '../memory/memory.js'
import { packageFolders, type Selection } from '../packages/folders.js'
import { identifyPackage, isVirtual } from '../packages/package.js'
import { warnOfIdlePaths } from '../packages/paths.js'
import { readPackage, type Edits, type Reading } from '../packages/read.js'
import { touched, type Read } from '../packages/touched.js'
import type { Tree } from '../packages/tree.js'
import { asRepositoryError } from '../repository/repository.js'
import { Halted, type Finding } from '../rules/finding.js'
import { isIdleRoot, type ReleaseRecord } from './idle-root.js'
import { proposeFile, type Proposal, type Proposals, type Proposed } from './proposal.js'
import { releasedManifests } from './released-manifests.js'

export interface PackageInputs extends Selection {
  readonly paths: readonly string[]
}

/** Where a change touches no package, so many folders are tried to see that there is any. */
const MOST_TRIED = 20

async function hasAnyPackage(folders: readonly string[], read: Read): Promise<boolean> {
  for (const folder of folders.slice(0, MOST_TRIED)) if ((await read(folder)).own) return true
  return folders.length > MOST_TRIED
}

async function editsOf(change: Change, tree: Tree): Promise<Edits> {
  try {
    return { paths: new Set(await change.files(tree)), base: (await change.base()).tree }
  } catch (error) {
    throw new Halted({ id: 'error', why: 'changes', failure: asRepositoryError(error) })
  }
}

/** `undefined` where the root is the one package, or there is none. `without` tells why the root holds no version. */
export async function proposePackages(
  start: Proposal,
  tree: Tree,
  root: Proposed | undefined,
  without: readonly ManifestError[],
  inputs: PackageInputs,
  record: ReleaseRecord,
): Promise<Proposals | undefined> {
  const { directory } = tree
  const rootFiles = root?.proposal?.files
  const isRootUsed = rootFiles !== undefined && !(await isIdleRoot(rootFiles, record))
  if (isRootUsed && inputs.packages[0] === 'auto') return undefined

  const { change } = record
  const { folders, findings: ofInputs } = await packageFolders(
    tree,
    inputs,
    change && (async () => (await editsOf(change, tree)).paths),
  )
  const readings = new Map<string, Promise<Reading>>()
  const rootPackage = isRootUsed && (await identifyPackage(directory, tree.files, rootFiles.versions[0].request))
  if (root && rootPackage && !(folders.size > 0 && isVirtual(rootPackage))) {
    folders.set(directory, { manifests: undefined, isNamed: true })
    readings.set(
      directory,
      Promise.resolve({ own: rootPackage, versions: rootFiles.versions, findings: root.findings }),
    )
  }
  const siblings = [...folders.keys()].sort()
  const edits = siblings.length > 0 && change ? await editsOf(change, tree) : undefined
  const read: Read = (folder) =>
    remember(readings, folder, () =>
      readPackage(
        folder,
        folders.get(folder) ?? { manifests: undefined, isNamed: false },
        tree,
        releasedManifests(record),
        edits,
      ),
    )
  const changed = edits && (await touched([...edits.paths], folders, read, inputs.paths))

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
      rootVersion: rootPackage && folders.has(directory) ? root?.proposal?.text : undefined,
      isMain: isOne || own.directory === directory,
      changedFile: changed?.get(own.directory),
    }
    return {
      package: own,
      findings,
      ...(versions && { proposal: proposeFile(start, { tree, versions }, member) }),
    }
  })
  const error = without.find(({ kind }) => kind === 'computed')
  const ofRoot: Finding[] = error ? [{ id: 'unread-file', why: 'computed', error, instead: undefined }] : []
  const starts = [...(changed?.keys() ?? []), ...siblings]
  const ofPaths = edits ? await warnOfIdlePaths(inputs.paths, starts, tree.files, [...edits.paths]) : []
  return {
    proposed,
    packages: isOne && proposed.length === 1 ? 'one' : 'several',
    findings: [...ofRoot, ...passedOver, ...ofInputs, ...ofPaths],
  }
}
