// `version: draft`: the pending draft release of the series.
import type { Draft } from '../repository/repository.js'
import { Halted, type Finding, type Step } from '../rules/finding.js'
import { prefixIn } from '../rules/prefix.js'
import { lenientSeries, readWritten, type Series } from '../rules/series.js'
import { releasesAmong, survey } from '../rules/survey.js'
import { unreadTags, warnOfUnread } from '../rules/unread-tags.js'
import { Version, type Scheme } from '../version/version.js'
import type { Context } from './context.js'
import { findSeries, givenScheme, prefixUnder } from './learning/series.js'
import { once } from './once.js'
import type { Proposal } from './proposal.js'

/** The prefix of the drafts to choose from. With none set, bare drafts are the main package's. */
function prefixAmong(
  names: readonly string[],
  scheme: Scheme | undefined,
  { settings: { tagPrefix } }: Context,
): string {
  if (tagPrefix !== '' && tagPrefix !== '*') return tagPrefix
  const prefixes = [
    ...new Set(names.flatMap((name) => (tagPrefix === '' ? prefixIn(name) : prefixUnder(scheme, name)) ?? [])),
  ].sort()
  if (prefixes.length < 2 || (tagPrefix === '' && prefixes[0] === '')) return prefixes[0] ?? ''
  throw new Halted({ id: 'error', why: 'several-drafts', prefixes })
}

/** Publishing makes the tag on the draft's target. A tag that is already there, and is no other release's, is taken as it is. */
async function propose(draft: Draft, start: Proposal, context: Context): Promise<Proposal> {
  const { repository, settings } = context
  const { tag, target } = draft
  const proposal = { ...start, origin: { kind: 'draft', tag }, text: tag, draft } as const
  const { published, isWhole } = await repository.listDrafts()
  const { tags, catalog } = await context.listing(settings.tagPrefix === '*' ? '' : settings.tagPrefix)
  if (tags && catalog.has(tag) && isWhole && !published.has(tag) && settings.tag === '')
    return { ...proposal, tag, isTagDeleted: false }
  const commit = (): Promise<string> =>
    /^[\da-f]{7,64}$/.test(target)
      ? repository.resolve(target)
      : repository.branchTip(target.replace(/^refs\/heads\//, ''))
  return { ...proposal, target: target === '' ? undefined : once(commit) }
}

async function isReadAsLearnt(proposal: Proposal, context: Context): Promise<boolean> {
  const { series } = await findSeries(proposal, context)
  return readWritten(proposal.text, series) instanceof Version
}

/** The highest draft that the scheme reads. With none set, a bare one that the learnt scheme refuses gives way to SemVer's. */
export async function proposeDraft(start: Proposal, context: Context): Promise<Step<{ proposal: Proposal }>> {
  const { drafts, isWhole } = await context.repository.listDrafts()
  const names = drafts.map(({ tag }) => tag).filter((tag) => !context.isIgnored(tag))
  const scheme = givenScheme(context)?.scheme
  const prefix = prefixAmong(names, scheme, context)
  const cutOff: Finding[] = isWhole ? [] : [{ id: 'tag-source', doubt: 'drafts-cut-off' }]

  const lenient = lenientSeries(prefix)
  const exact: Series = { ...lenient, scheme: scheme ?? 'semver', admits: undefined }
  for (const series of scheme ? [exact] : [lenient, exact]) {
    const strays = new Set<string>()
    const { highest } = survey(releasesAmong(names, series, [], strays), undefined)
    const draft = drafts.find(({ tag }) => tag === highest?.tag)
    if (!draft) continue
    const proposal = await propose(draft, start, context)
    if (series === lenient && prefix === '' && !(await isReadAsLearnt(proposal, context))) continue
    const unread = unreadTags([...strays], () => [], series)
    return { proposal, findings: [...warnOfUnread(unread, highest?.version, series), ...cutOff] }
  }
  throw new Halted({ id: 'error', why: 'no-draft', drafts: drafts.map(({ tag }) => tag) })
}
