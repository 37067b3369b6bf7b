// A workspace's private root often has a version that nobody ever releases. It must not stand in for the packages.
import type { Change } from '../commit/change.js'
import { tagEvidence, type TagEvidence, type TagSeries, type Witnesses } from '../conventions/evidence.js'
import type { Tags } from '../conventions/listing.js'
import { isVersionOf, releaseBeforeHighest, tookPartIn } from '../conventions/released.js'
import { decide } from '../conventions/rule.js'
import { identityOf, textAt, type VersionFiles } from '../packages/manifests.js'
import { identifyPackage, isVirtual, workspacesIn } from '../packages/package.js'
import { findPackageNamed } from '../packages/search.js'
import { ifReadable } from '../repository/repository.js'
import { subjectIn, withoutV } from '../rules/prefix.js'
import { readLeniently } from '../rules/series.js'
import { survey, type Release } from '../rules/survey.js'

/** What tells whether a manifest's version is one that gets released. */
export interface ReleaseRecord extends Witnesses {
  readonly tags: Tags
  /** The input `tag-prefix`. */
  readonly tagPrefix: string
  readonly change: Change | undefined
  /** The same, for a question that the verdict can do without. */
  readonly optionalChange: Change | undefined
}

/** Only a private root may have a version that nobody releases, or one in a repository whose tags all have prefixes. */
export async function mayBeIdle(
  { versions, tree }: VersionFiles,
  { tags, tagPrefix }: ReleaseRecord,
): Promise<boolean> {
  if ((await identityOf(versions[0].request.path, tree.files))?.isPrivate) return true
  const prefixes = tagPrefix === '' ? (await ifReadable(tags.list('')))?.catalog.prefixes.all : undefined
  return prefixes !== undefined && prefixes.length > 0 && !prefixes.includes('')
}

async function isBumped({ versions: [{ text, file, request }], tree }: VersionFiles, change: Change): Promise<boolean> {
  if ((await ifReadable(change.base().then((base) => textAt(request, base.tree.files)))) === text) return false
  return (await ifReadable(change.files(tree)))?.includes(file) ?? true
}

/** A tag may have been made with no bump, so a root that had one of so many bare releases is still the released package. */
const LATEST_BARE = 3

function latestReleases({ releases, highest }: TagSeries, count: number): Release[] {
  const below = count > 1 ? survey(releases, highest.version).below : undefined
  return [highest, ...(below ? latestReleases({ prefix: '', releases, highest: below }, count - 1) : [])]
}

/** `isOwn` is false for a series that is only named after the repository: it may be a member's. */
async function releasesUnder(
  series: TagSeries,
  isOwn: boolean,
  { versions: [{ text, request }], tree }: VersionFiles,
  evidence: TagEvidence,
): Promise<boolean> {
  const version = readLeniently(text)
  const { same, below } = survey(series.releases, version)
  // A root that was set back below all its releases, as to 0.0.0, has handed them over.
  if (!same && !below) return false
  if (isOwn && isVersionOf(series.highest, version)) return true
  const latest = latestReleases(series, series.prefix === '' ? LATEST_BARE : 1)
  if (!(await decide(() => latest.some((release) => tookPartIn(release, request, evidence))))) return false
  if (isOwn || !(await findPackageNamed(series.prefix, tree, { except: tree.directory }))) return true
  return decide(() => tookPartIn(releaseBeforeHighest(series), request, evidence))
}

/** Whether it is a workspace's root that the change leaves alone, and that has not released under any series in use. */
export async function isIdleRoot(files: VersionFiles, record: ReleaseRecord): Promise<boolean> {
  const { tags, tagPrefix, change } = record
  const { tree, versions } = files
  if (!tags.areRead || !(await mayBeIdle(files, record))) return false
  if ((await workspacesIn(tree.directory, tree.files)).length === 0) return false
  const root = await identifyPackage(tree.directory, tree.files, versions[0].request)
  // Where its members have tags of their own, each is to be held against those.
  if (isVirtual(root) && (await tags.list('')).catalog.prefixes.all.length > 1) return true
  if (change && (await isBumped(files, change))) return false

  const evidence = tagEvidence(await tags.list(''), [], record)
  const own = ['', ...root.names].map(subjectIn)
  const set = tagPrefix === '*' ? '' : withoutV(tagPrefix)
  const names = [...own, subjectIn(await decide(evidence.repositoryName))]
  for (const series of evidence.series([set, ...names.flatMap((name) => evidence.catalog.prefixes.naming(name))])) {
    const isOwn = series.prefix === set || own.includes(subjectIn(series.prefix))
    if (await releasesUnder(series, isOwn, files, evidence)) return false
  }
  return true
}
