// Tags that call for no check.
import type { Tags } from '../conventions/listing.js'
import type { Proposal, Skip } from '../proposals/proposal.js'
import { areOnOneCommit, ifReadable } from '../repository/repository.js'
import type { Finding, Step } from '../rules/finding.js'
import { abbreviatedReleases, isOtherPackage } from '../rules/own-tag.js'
import { abbreviationIn, abbreviationsOf, readWritten, textOfTag, versionOfTag, type Series } from '../rules/series.js'
import { nearlyFits } from '../rules/tag-format.js'
import { Version } from '../version/version.js'

/** A mistyped prefix makes every tag another package's, and the check would never run. */
async function warnIfPrefixIsUnused(series: Series, { list }: Tags): Promise<Finding[]> {
  const tags = (await ifReadable(list(series.prefix)))?.tags
  if (!tags || tags.doubt || tags.names.some((name) => versionOfTag(series, name))) return []
  return [{ id: 'unused-prefix', why: 'skipped', others: [], series }]
}

/** The release for which the tag is a moving short name, if it is one. */
async function movingTarget(
  tag: string,
  series: Series,
  previousVersion: string,
  { list }: Tags,
): Promise<string | undefined> {
  const abbreviation = abbreviationIn(textOfTag(tag, series) ?? '')
  if (abbreviation === undefined) return undefined
  const isVersion = versionOfTag(series, tag) !== undefined

  const { tags, catalog } = await list(series.prefix)
  if (!tags) {
    const previous = readWritten(previousVersion, series)
    return !isVersion && previous instanceof Version && abbreviationsOf(previous).includes(abbreviation)
      ? previous.toString()
      : undefined
  }
  for (const release of abbreviatedReleases(tag, catalog.of(series).releases(series, [tag]), series)) {
    // Only its commit tells a moving tag from a step back where 1.4 is a version itself, or from a mistyped 1.4.0
    // where there is only 1.4.0-rc.1.
    if (!isVersion && !release.version.isPrerelease) return release.tag
    if (catalog.has(tag) && (await areOnOneCommit(tags, tag, release.tag))) return release.tag
  }
  return undefined
}

interface Inputs {
  readonly tagPrefix: string
  readonly previousVersion: string
}

type Skipping = Step<{ skip?: Skip | undefined; underCheck?: string }>

/** What needs no look at the other tags. */
export function skipUnread({ origin, tag, isTagDeleted }: Proposal, { isIgnored }: Tags, isRelease: boolean): Skipping {
  if (origin.kind !== 'tag') return { findings: [] }
  const skip =
    isTagDeleted || isIgnored(tag)
      ? ({ tag, why: !isTagDeleted ? 'ignored' : isRelease ? 'deleted-release' : 'deleted' } as const)
      : undefined
  return { skip, underCheck: tag, findings: [] }
}

export async function skipInSeries(
  { origin, tag }: Proposal,
  series: Series,
  { tagPrefix, previousVersion }: Inputs,
  tags: Tags,
): Promise<Skipping> {
  if (origin.kind !== 'tag') return { findings: [] }
  const { prefix, formats, isLearnt } = series
  if (formats && textOfTag(tag, series) === undefined && !formats.some((format) => nearlyFits(tag, format)))
    return { skip: { tag, why: 'other-format' }, findings: await warnIfPrefixIsUnused(series, tags) }
  if (!formats && !isLearnt && tagPrefix !== '*' && isOtherPackage(tag, series))
    return { skip: { tag, why: 'other-package', prefix }, findings: await warnIfPrefixIsUnused(series, tags) }
  const release = await movingTarget(tag, series, previousVersion, tags)
  return { skip: release === undefined ? undefined : { tag, why: 'moving', release }, findings: [] }
}
