// `version: draft`: the pending draft release of the series.
import { prefixUnder } from '../conventions/given.js'
import type { Tags } from '../conventions/listing.js'
import { once } from '../memory/memory.js'
import type { Draft, Repository } from '../repository/repository.js'
import { Halted, type Finding, type Step } from '../rules/finding.js'
import { prefixIn, prefixOfLoneNumber } from '../rules/prefix.js'
import { afterPrefix, lenientSeries, readLeniently, readWritten, versionOfTag, type Series } from '../rules/series.js'
import { highestOf, releasesAmong } from '../rules/survey.js'
import type { TagFormat } from '../rules/tag-format.js'
import { unreadTags, warnOfUnread } from '../rules/unread-tags.js'
import { compare } from '../version/compare.js'
import { Version, type Scheme } from '../version/version.js'
import type { Candidate, Proposal } from './proposal.js'

interface Wanted {
  readonly tagPrefix: string
  readonly scheme: Scheme | undefined
  /** Whether the input `tag` is set. */
  readonly isTagNamed: boolean
  readonly formats: readonly TagFormat[] | undefined
  readonly isJob: boolean
  /** The branch that the run is on, unless that is the default one. */
  readonly sideBranch: () => Promise<string | undefined>
}

type Releases = Pick<Repository, 'listDrafts' | 'resolve' | 'branchTip'>

/** The prefix of the drafts to choose from. With none set, bare drafts are the main package's. */
function prefixAmong(names: readonly string[], { scheme, tagPrefix }: Wanted): string {
  if (tagPrefix !== '' && tagPrefix !== '*') return tagPrefix
  const prefixes = [
    ...new Set(
      names.flatMap(
        (name) => (tagPrefix === '' ? (prefixIn(name) ?? prefixOfLoneNumber(name)) : prefixUnder(scheme, name)) ?? [],
      ),
    ),
  ].sort()
  if (prefixes.length < 2 || (tagPrefix === '' && prefixes[0] === '')) return prefixes[0] ?? ''
  throw new Halted({ id: 'error', why: 'several-drafts', prefixes })
}

function targetOf({ target }: Draft): string {
  return target.replace(/^refs\/heads\//, '')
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
    /^[\da-f]{7,64}$/.test(target) ? repository.resolve(target) : repository.branchTip(targetOf(draft))
  return { ...proposal, target: target === '' ? undefined : once(commit) }
}

type Learn = (draft: Proposal) => Promise<{ series: Series }>

/**
 * The highest draft that the scheme reads: on a side branch, of those that target it, if there are any. With no scheme
 * set, a bare one that the learnt scheme refuses gives way to SemVer's.
 */
export async function proposeDraft(
  start: Proposal,
  wanted: Wanted,
  repository: Releases,
  tags: Tags,
  learn: Learn,
): Promise<Step<{ proposal: Proposal }>> {
  const { drafts, isWhole } = await repository.listDrafts()
  const { scheme, formats, isJob } = wanted
  const all = drafts.filter(({ tag }) => !tags.isIgnored(tag))
  const prefix = formats
    ? ''
    : prefixAmong(
        all.map(({ tag }) => tag),
        wanted,
      )
  const cutOff: Finding[] = isWhole ? [] : [{ id: 'tag-source', doubt: 'drafts-cut-off' }]
  const branch = new Set(all.map(targetOf)).size > 1 ? await wanted.sideBranch() : undefined

  const lenient = lenientSeries(prefix, formats)
  const exact: Series = { ...lenient, scheme: scheme ?? 'semver', admits: undefined }
  const readings = scheme ? [exact] : [lenient, exact, { ...exact, scheme: 'natural' as const }]
  for (const among of [all.filter((draft) => targetOf(draft) === branch), all]) {
    for (const series of readings) {
      const outsiders = new Set<string>()
      const names = among.map(({ tag }) => tag)
      const highest = highestOf(releasesAmong(names, series, [], outsiders))
      const draft = among.find(({ tag }) => tag === highest?.tag)
      if (!draft) continue
      const proposal = await propose(draft, start, wanted, repository, tags)
      const needsLearning = series.scheme === 'natural' || (series === lenient && prefix === '')
      if (needsLearning && !(readWritten(proposal.text, (await learn(proposal)).series) instanceof Version)) continue
      const unread = unreadTags([...outsiders], () => [], series)
      const passedOver = all.filter((other) => other !== draft)
      return {
        proposal: { ...proposal, passedOver },
        findings: [...warnOfUnread(unread, highest?.version, series), ...cutOff],
      }
    }
  }
  throw new Halted({ id: 'error', why: 'no-draft', drafts: drafts.map(({ tag }) => tag), isJob })
}

/** A draft that was withdrawn, or retitled in place of retagged, is easily published for the one that was meant. */
export function warnOfDrafts({ proposal, series, version }: Candidate, baseline: Version | undefined): Step {
  const { draft, passedOver = [] } = proposal
  if (!draft) return { findings: [] }
  const mayBeMeant = (other: Draft): boolean => {
    if (/^(untagged-|$)/.test(other.tag)) return true
    const theirs = targetOf(other) === targetOf(draft) && versionOfTag(series, other.tag)
    return theirs instanceof Version && (!baseline || compare(theirs, baseline) > 0)
  }
  const others = passedOver.filter(mayBeMeant).map(({ tag, title }) => tag || title)
  const findings: Finding[] = others.length > 0 ? [{ id: 'other-drafts', tag: draft.tag, others }] : []

  const title = draft.title.trim()
  const exact = readWritten(title, series)
  const titled = exact instanceof Version ? exact : readLeniently(afterPrefix(title, series.prefix))
  const own = titled?.scheme === version.scheme ? version : readLeniently(version.original)
  if (titled && own && compare(titled, own) !== 0) findings.push({ id: 'draft-title', tag: draft.tag, title })
  return { findings }
}
