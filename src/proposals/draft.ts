// `version: draft`: the pending draft release of the series.
import { once } from '../commit/once.js'
import type { Tags } from '../conventions/listing.js'
import { prefixUnder } from '../conventions/series.js'
import type { Draft, Repository } from '../repository/repository.js'
import { Halted, type Finding, type Step } from '../rules/finding.js'
import { prefixIn } from '../rules/prefix.js'
import { lenientSeries, readWritten, type Series } from '../rules/series.js'
import { releasesAmong, survey } from '../rules/survey.js'
import { unreadTags, warnOfUnread } from '../rules/unread-tags.js'
import { Version, type Scheme } from '../version/version.js'
import type { Proposal } from './proposal.js'

interface Wanted {
  readonly tagPrefix: string
  readonly scheme: Scheme | undefined
  /** Whether the input `tag` is set. */
  readonly isTagNamed: boolean
}

type Releases = Pick<Repository, 'listDrafts' | 'resolve' | 'branchTip'>

/** The prefix of the drafts to choose from. With none set, bare drafts are the main package's. */
function prefixAmong(names: readonly string[], { scheme, tagPrefix }: Wanted): string {
  if (tagPrefix !== '' && tagPrefix !== '*') return tagPrefix
  const prefixes = [
    ...new Set(names.flatMap((name) => (tagPrefix === '' ? prefixIn(name) : prefixUnder(scheme, name)) ?? [])),
  ].sort()
  if (prefixes.length < 2 || (tagPrefix === '' && prefixes[0] === '')) return prefixes[0] ?? ''
  throw new Halted({ id: 'error', why: 'several-drafts', prefixes })
}

/** Publishing makes the tag on the draft's target. A tag that is already there, and is no other release's, is taken as it is. */
async function propose(
  draft: Draft,
  start: Proposal,
  { tagPrefix, isTagNamed }: Wanted,
  repository: Releases,
  { list }: Tags,
): Promise<Proposal> {
  const { tag, target } = draft
  const proposal = { ...start, origin: { kind: 'draft', tag }, text: tag, draft } as const
  const { published, isWhole } = await repository.listDrafts()
  const { tags, catalog } = await list(tagPrefix === '*' ? '' : tagPrefix)
  if (tags && catalog.has(tag) && isWhole && !published.has(tag) && !isTagNamed)
    return { ...proposal, tag, isTagDeleted: false }
  const commit = (): Promise<string> =>
    /^[\da-f]{7,64}$/.test(target)
      ? repository.resolve(target)
      : repository.branchTip(target.replace(/^refs\/heads\//, ''))
  return { ...proposal, target: target === '' ? undefined : once(commit) }
}

/** The highest draft that the scheme reads. With none set, a bare one that the learnt scheme refuses gives way to SemVer's. */
export async function proposeDraft(
  start: Proposal,
  wanted: Wanted,
  repository: Releases,
  tags: Tags,
  learn: (draft: Proposal) => Promise<{ series: Series }>,
): Promise<Step<{ proposal: Proposal }>> {
  const { drafts, isWhole } = await repository.listDrafts()
  const names = drafts.map(({ tag }) => tag).filter((tag) => !tags.isIgnored(tag))
  const { scheme } = wanted
  const prefix = prefixAmong(names, wanted)
  const cutOff: Finding[] = isWhole ? [] : [{ id: 'tag-source', doubt: 'drafts-cut-off' }]

  const lenient = lenientSeries(prefix)
  const exact: Series = { ...lenient, scheme: scheme ?? 'semver', admits: undefined }
  for (const series of scheme ? [exact] : [lenient, exact]) {
    const outsiders = new Set<string>()
    const { highest } = survey(releasesAmong(names, series, [], outsiders), undefined)
    const draft = drafts.find(({ tag }) => tag === highest?.tag)
    if (!draft) continue
    const proposal = await propose(draft, start, wanted, repository, tags)
    const learnt = series === lenient && prefix === '' ? (await learn(proposal)).series : series
    if (!(readWritten(proposal.text, learnt) instanceof Version)) continue
    const unread = unreadTags([...outsiders], () => [], series)
    return { proposal, findings: [...warnOfUnread(unread, highest?.version, series), ...cutOff] }
  }
  throw new Halted({ id: 'error', why: 'no-draft', drafts: drafts.map(({ tag }) => tag) })
}
