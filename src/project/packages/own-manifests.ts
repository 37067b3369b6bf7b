// `version-file: auto`: the manifests of the package that a tag, a draft or a typed version is of.
import { subjectIn } from '../../rules/prefix.js'
import type { Files } from '../../repository/repository.js'
import { Halted, type Step } from '../../rules/finding.js'
import type { Candidate } from '../agreement.js'
import type { Context } from '../context.js'
import { hasReleased, sightings } from '../learning/sighting.js'
import type { PackageName } from '../naming.js'
import { findManifests, sourceOf, type FileVersion, type Place } from '../version-files.js'
import { packageFolders } from './folders.js'
import { identifyPackage } from './package.js'
import { readPackage } from './read.js'
import { isIdleRoot } from './root.js'
import { findPackageNamed } from './search.js'

/** With no clone, each is a request. */
const MOST_FETCHED = 500

/** Those that were released under the series' highest tag. Before its first, all packages, if they have one version. */
async function releasedTogether(
  { series, underCheck, version }: Candidate,
  files: Files,
  context: Context,
): Promise<FileVersion[]> {
  const leftOut = underCheck === undefined ? [] : [underCheck]
  const evidence = { ...(await context.listing(series.prefix)), context, leftOut, before: undefined }
  const [seen] = sightings([series.prefix.replace(/v$/, '')], evidence)
  const folders = await packageFolders(files, context)
  if (folders.size > MOST_FETCHED && !context.repository.workspace.hasClone)
    throw new Halted({ id: 'error', why: 'too-many-manifests', limit: MOST_FETCHED })
  const packages: (readonly FileVersion[])[] = []
  for (const [directory, folder] of folders) {
    const { versions } = await readPackage(directory, folder, files, context)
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
    if (!agrees && (await hasReleased(versions[0]?.request, seen, evidence))) released.push(...versions)
  }
  return released
}

async function rootManifests(prefix: string, place: Place, context: Context): Promise<readonly FileVersion[]> {
  const { repository } = context
  const { directory } = repository.workspace
  const [first, ...rest] = (await findManifests(directory, place.source, context)).versions
  if (!first) return []
  const { names, isPrivate } = await identifyPackage(directory, place.source, first.request)
  // A Go module's version is in its tags alone, and a private manifest beside it is there for its tools.
  if (isPrivate && (await place.source.list(directory)).includes('go.mod')) return []
  const isItsPrefix =
    directory !== '' || ['', ...names, (await repository.name()) ?? ''].map(subjectIn).includes(subjectIn(prefix))
  const isOnlySeries =
    (await context.listing(prefix)).catalog.prefixes().length === 1 && context.settings.tagPrefix === ''
  return (isItsPrefix || isOnlySeries) && !(await isIdleRoot({ ...place, versions: [first, ...rest] }, context))
    ? [first, ...rest]
    : []
}

export async function findOwnManifests(
  candidate: Candidate,
  context: Context,
): Promise<Step<{ versions: readonly FileVersion[]; named: PackageName | undefined }>> {
  const prefix = candidate.series.prefix.replace(/(?<=^|[/@_-])v$/, '')
  const place = await sourceOf(candidate.proposal, context)
  const named = subjectIn(prefix) === '' ? undefined : await findPackageNamed(prefix, place.source, context)
  let versions = named
    ? (await findManifests(named.directory, place.source, context)).versions
    : await rootManifests(prefix, place, context)
  if (versions.length === 0 && !named) versions = await releasedTogether(candidate, place.source, context)
  // A Go module holds its major alone, and is held to that by a step of its own.
  const isGo =
    versions.length === 0 &&
    (await place.source.list(named?.directory ?? context.repository.workspace.directory)).includes('go.mod')
  return { versions, named, findings: versions.length > 0 || isGo ? [] : [{ id: 'unused-input', why: 'version-file' }] }
}
