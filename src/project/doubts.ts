// What a listing of tags may have missed. It must be settled before "no earlier release" can be believed.
import { posix } from 'node:path'
import type { TagList } from '../repository/repository.js'
import { Halted, type Doubt, type Finding, type Step } from '../rules/finding.js'
import type { Series } from '../rules/series.js'
import { otherPrefixes, unreadTags, warnOfUnread, type Unread } from '../rules/unread-tags.js'
import type { Verdict } from '../rules/verdict.js'
import type { Candidate } from './agreement.js'
import type { Context } from './context.js'
import type { Listing } from './releases.js'

/** A listing that lacks the very tag that started the run is out of date, or of another repository. */
function doubtOf(tags: TagList, underCheck: string | undefined): Doubt | undefined {
  if (tags.doubt || underCheck === undefined || tags.names.includes(underCheck)) return tags.doubt
  return { lacks: underCheck, source: tags.source }
}

/** Only a prefix that the user chose may be new. */
async function confirmFirstRelease(
  series: Series,
  unread: readonly Unread[],
  isChosen: boolean,
  context: Context,
): Promise<Finding[]> {
  const example = unread.find(({ readable, isLone }) => readable !== undefined && !isLone)
  if (example) throw new Halted({ id: 'error', why: 'other-scheme', example, scheme: series.scheme })
  const others = otherPrefixes((await context.repository.listTags('')).names, series)
  if (others.length === 0) return []
  if (!isChosen) throw new Halted({ id: 'error', why: 'other-prefix', others, series })
  return [{ id: 'unused-prefix', why: 'new', others, series }]
}

/** A package of a monorepo that is checked with no prefix is compared with the tags of the root, not with its own. */
function warnOfOwnTags(tags: TagList, series: Series, { repository, settings }: Context): Finding[] {
  const folder = posix.basename(repository.workspace.directory).toLowerCase()
  if (folder === '' && settings.tagPrefix !== '*') return []
  const own = tags.names.filter((tag) => tag.toLowerCase().includes(folder))
  const others = otherPrefixes(own, series)
  return others.length === 0 ? [] : [{ id: 'unused-prefix', why: 'own-tags', others, series }]
}

/** Warns of what the listing may have missed. If it showed no release at all, the same doubts are errors. */
export async function weighDoubts(
  { proposal, series, underCheck }: Candidate,
  { tags, strays }: Listing,
  { previous, survey }: Verdict,
  context: Context,
): Promise<Step> {
  if (!tags) return { findings: [] }
  const doubt = doubtOf(tags, underCheck)
  if (doubt && !survey.highest) throw new Halted({ id: 'error', why: 'doubted-listing', doubt, before: tags.warnings })
  const unread = unreadTags([...strays], tags.names, series)
  // A version from a file has no prefix for `*` to take.
  const isChosen = context.settings.tagPrefix !== '' && !(context.settings.tagPrefix === '*' && proposal.files)
  return {
    findings: [
      ...(survey.highest ? [] : await confirmFirstRelease(series, unread, isChosen, context)),
      ...(proposal.files && !isChosen ? warnOfOwnTags(tags, series, context) : []),
      ...(doubt ? [{ id: 'tag-source', doubt } as const] : []),
      ...warnOfUnread(unread, previous?.version, series),
    ],
  }
}
