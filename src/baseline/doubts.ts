// What a listing of tags may have missed. It must be settled before "no earlier release" can be believed.
import { posix } from 'node:path'
import type { Candidate } from '../proposals/proposal.js'
import { areOnOneCommit, type Repository, type TagList } from '../repository/repository.js'
import type { Catalog } from '../rules/catalog.js'
import type { Unread } from '../rules/facts.js'
import { Halted, type Doubt, type Finding, type Step } from '../rules/finding.js'
import { isPartial, tagsNaming } from '../rules/series.js'
import { lineTops } from '../rules/survey.js'
import { otherPrefixes, prefixedLoneNumbers, unreadTags, warnOfUnread } from '../rules/unread-tags.js'
import type { Verdict } from '../rules/verdict.js'
import type { Compared } from './releases.js'

type Listings = Pick<Repository, 'workspace' | 'listTags' | 'name'>

/** A listing that lacks the very tag that started the run is out of date, or of another repository. */
function doubtOf(tags: TagList, catalog: Catalog, underCheck: string | undefined): Doubt | undefined {
  if (tags.doubt || underCheck === undefined || catalog.has(underCheck)) return tags.doubt
  return { lacks: underCheck, source: tags.source }
}

/** Whether `v1` was made before `v1.0.0`, and so was a release of its own. On its commit it only stands for it. */
async function hasEarlierNumber({ series, version, underCheck }: Candidate, tags: TagList): Promise<boolean> {
  const name = tagsNaming(`${version.major}`, series).find(
    (each) => tags.names.includes(each) && !series.isIgnored(each),
  )
  if (name === undefined || underCheck === undefined) return false
  return !(await areOnOneCommit(tags, name, underCheck))
}

/** An empty series is believed only if no other scheme would find releases in it. */
async function confirmScheme(candidate: Candidate, unread: readonly Unread[], tags: TagList): Promise<void> {
  const { series, version } = candidate
  const example = unread.find(({ readable, isLone }) => readable !== undefined && !isLone)
  if (example) throw new Halted({ id: 'error', why: 'other-scheme', example, scheme: series.scheme })
  const lone = unread.filter(({ isLone }) => isLone)
  const reached = lone.findLast((each) => each.version.major >= version.major)
  if (
    reached &&
    (lone.some((each) => each.version.major <= version.major) || (await hasEarlierNumber(candidate, tags)))
  )
    throw new Halted({ id: 'error', why: 'lone-numbers', version, example: reached })
}

/** A prefix that was set may be a new package's. A version from a file has none for `*` to take. */
async function doubtPrefix(
  { proposal, series }: Candidate,
  isEmpty: boolean,
  tagPrefix: string,
  repository: Listings,
): Promise<Finding[]> {
  const isGuessed = tagPrefix === '*' && proposal.files !== undefined
  if (series.isLearnt || !(isEmpty || isGuessed)) return []
  const folder = isEmpty ? '' : posix.basename(repository.workspace.directory).toLowerCase()
  const { names } = await repository.listTags('')
  const others = otherPrefixes(
    names.filter((tag) => tag.toLowerCase().includes(folder)),
    series,
  )
  if (others.length === 0) return []
  if (isEmpty && isGuessed) throw new Halted({ id: 'error', why: 'other-prefix', others, series })
  return [{ id: 'unused-prefix', why: isEmpty ? 'new' : 'own-tags', others, series }]
}

/** Warns of what the listing may have missed. If it showed no release at all, the same doubts are errors. */
export async function weighDoubts(
  candidate: Candidate,
  { tags, catalog, leftOut }: Compared,
  { previous, survey }: Verdict,
  tagPrefix: string,
  repository: Listings,
): Promise<Step> {
  if (!tags || !catalog) return { findings: [] }
  const { series, underCheck } = candidate
  const [doubt, isEmpty] = [doubtOf(tags, catalog, underCheck), !survey.highest]
  if (doubt && isEmpty) throw new Halted({ id: 'error', why: 'doubted-listing', doubt, before: tags.warnings })

  const [group, floor] = [catalog.of(series), previous?.version]
  // What a package took no part in, it has not missed.
  const outsiders = isPartial(series) ? [] : group.outsiders(series, leftOut, floor)
  const unread = unreadTags(outsiders, () => lineTops(group.releases(series, []), floor), series)
  const mayBeLone = isEmpty && series.isLearnt && series.prefix === '' && !isPartial(series)
  const lone = mayBeLone ? prefixedLoneNumbers(tags.names, series, (await repository.name()) ?? '') : []
  if (isEmpty) await confirmScheme(candidate, [...unread, ...lone], tags)
  return {
    findings: [
      ...(await doubtPrefix(candidate, isEmpty, tagPrefix, repository)),
      ...(doubt ? [{ id: 'tag-source', doubt } as const] : []),
      ...warnOfUnread([...unread, ...lone], floor, series),
    ],
  }
}
