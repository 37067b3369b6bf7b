// `version-file: auto`: the manifests of the package that a tag, a draft or a typed version is of.
import { tagEvidence } from '../conventions/evidence.js'
import { tookPartIn } from '../conventions/released.js'
import { decide } from '../conventions/rule.js'
import { packageFolders, type Selection } from '../packages/folders.js'
import type { FileVersion, FindManifests } from '../packages/manifests.js'
import { identifyPackage, type PackageName } from '../packages/package.js'
import { readPackage } from '../packages/read.js'
import { findPackageNamed, searchLimitOf } from '../packages/search.js'
import type { Tree } from '../packages/tree.js'
import { isIdleRoot, type ReleaseRecord } from '../proposals/idle-root.js'
import type { Candidate } from '../proposals/proposal.js'
import { releasedManifests } from '../proposals/released-manifests.js'
import { Halted, type Step } from '../rules/finding.js'
import { subjectIn, withoutV } from '../rules/prefix.js'

export { warnOfStaleFiles } from './stale-files.js'

/** With no clone, each is a request. */
const MOST_FETCHED = 500

/** Those that were released under the series' highest tag. Before its first, all packages, if they have one version. */
async function releasedTogether(
  { series, version }: Candidate,
  leftOut: readonly string[],
  tree: Tree,
  selection: Selection,
  record: ReleaseRecord,
): Promise<FileVersion[]> {
  const evidence = tagEvidence(await record.tags.list(series.prefix), leftOut, record)
  const [seen] = evidence.series([withoutV(series.prefix)])
  const { folders } = await packageFolders(tree, selection)
  if (folders.size > MOST_FETCHED && !tree.hasClone)
    throw new Halted({ id: 'error', why: 'too-many-manifests', limit: MOST_FETCHED })
  const packages: (readonly FileVersion[])[] = []
  for (const [directory, folder] of folders) {
    const { versions } = await readPackage(
      directory,
      folder,
      tree,
      releasedManifests(record, { prefix: series.prefix, leftOut }),
    )
    if (versions) packages.push(versions)
  }
  if (!seen) {
    const isOfAll =
      packages.length === 1 ||
      (subjectIn(series.prefix) === '' && new Set(packages.map(([first]) => first?.text)).size === 1)
    return isOfAll ? packages.flat() : []
  }
  const released: FileVersion[] = []
  for (const versions of packages) {
    const agrees = released.length > 0 && versions.every(({ text }) => text === version.toString())
    if (!agrees && (await decide(() => tookPartIn(seen.highest, versions[0]?.request, evidence))))
      released.push(...versions)
  }
  return released
}

async function rootManifests(
  prefix: string,
  tree: Tree,
  find: FindManifests,
  record: ReleaseRecord,
): Promise<readonly FileVersion[]> {
  const { directory, files } = tree
  const [first, ...rest] = (await find(directory, tree)).versions
  if (!first) return []
  const { names, isPrivate } = await identifyPackage(directory, files, first.request)
  // A Go module's version is in its tags alone, and a private manifest beside it is there for its tools.
  if (isPrivate && (await files.list(directory)).includes('go.mod')) return []
  const isItsPrefix =
    directory !== '' || ['', ...names, (await record.repositoryName()) ?? ''].map(subjectIn).includes(subjectIn(prefix))
  const isOnlySeries = (await record.tags.list(prefix)).catalog.prefixes.all.length === 1 && record.tagPrefix === ''
  const versions = [first, ...rest] as const
  return (isItsPrefix || isOnlySeries) && !(await isIdleRoot({ tree, versions }, record)) ? versions : []
}

export async function findOwnManifests(
  candidate: Candidate,
  tree: Tree,
  selection: Selection,
  record: ReleaseRecord,
): Promise<Step<{ versions: readonly FileVersion[]; named: PackageName | undefined }>> {
  const prefix = withoutV(candidate.series.prefix)
  const named = subjectIn(prefix) === '' ? undefined : await findPackageNamed(prefix, tree)
  const leftOut = candidate.underCheck === undefined ? [] : [candidate.underCheck]
  const find = releasedManifests(record, { prefix, leftOut })
  let versions = named ? (await find(named.directory, tree)).versions : await rootManifests(prefix, tree, find, record)
  if (versions.length === 0 && !named) versions = await releasedTogether(candidate, leftOut, tree, selection, record)
  // A Go module holds its major alone, and is held to that by a step of its own.
  const isGo = versions.length === 0 && (await tree.files.list(named?.directory ?? tree.directory)).includes('go.mod')
  if (versions.length > 0 || isGo) return { versions, named, findings: [] }
  return { versions, named, findings: [{ id: 'unused-input', why: 'version-file', limit: searchLimitOf(tree) }] }
}
