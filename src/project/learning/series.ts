// The series that a proposal belongs to: as the inputs set it, or else as the repository shows it.
// This file settles the usual case, a SemVer version among SemVer tags, and its neighbours settle the rest.
import { isPythonFile } from '../../manifest/version-file.js'
import { asRepositoryError, RepositoryError } from '../../repository/repository.js'
import { Catalog, type TagGroup } from '../../rules/catalog.js'
import type { Step } from '../../rules/finding.js'
import type { History } from '../../rules/history.js'
import { prefixIn } from '../../rules/prefix.js'
import { apparentPrefixOf, afterPrefix, prefixOf, readLeniently, type Series } from '../../rules/series.js'
import { survey } from '../../rules/survey.js'
import { compare, compareCores } from '../../version/compare.js'
import { toVersionOrNothing } from '../../version/parse.js'
import type { Scheme, Version } from '../../version/version.js'
import type { Context, Listing } from '../context.js'
import { historyOf } from '../history.js'
import { onDemand } from '../on-demand.js'
import type { Proposal } from '../proposal.js'

/** What each half of a series was learnt from. */
export interface Learnt {
  readonly prefix: 'input' | 'written' | 'bare' | 'only' | 'name' | 'went-on' | 'manifest' | 'new' | 'undecided'
  readonly scheme: { readonly from: 'input' | 'semver' } | { readonly from: 'file' | 'habit'; readonly example: string }
}

/** What the learning goes by. */
export interface Evidence extends Listing {
  readonly proposal: Proposal
  readonly context: Context
  readonly history: History
  /** The proposed version, read leniently. */
  readonly version: Version | undefined
  /** The tag that names it, which is no evidence of any habit. */
  readonly leftOut: readonly string[]
  /** The version on the base, as it is written. */
  readonly before: string | undefined
}

/**
 * `firstV` is set for a package that is in no series: no tag is then its release, and the prefix only spells
 * its first. `last` is set for one that took no part in the releases after that.
 */
export type PrefixChoice = Step<{ prefix: string; from: Learnt['prefix']; firstV?: string; last?: Version }>
export type SchemeChoice = Pick<Series, 'scheme' | 'admits'> & { readonly learnt: Learnt['scheme'] }

export const SEMVER: SchemeChoice = { scheme: 'semver', learnt: { from: 'semver' } }

/** The scheme, where the input or a Python version file sets it. */
export function givenScheme(
  { settings, namedFiles }: Context,
  firstFile = namedFiles[0]?.path,
): SchemeChoice | undefined {
  if (settings.scheme !== 'auto') return { scheme: settings.scheme, learnt: { from: 'input' } }
  if (firstFile === undefined || !isPythonFile(firstFile)) return undefined
  return { scheme: 'pep440', learnt: { from: 'file', example: firstFile } }
}

/** For `tag-prefix: '*'`. */
export function prefixUnder(scheme: Scheme | undefined, name: string): string | undefined {
  return prefixOf(name, scheme ?? 'semver') ?? (scheme ? undefined : prefixOf(name, 'loose'))
}

function givenPrefix(
  { text, tag, member }: Proposal,
  scheme: Scheme | undefined,
  { settings }: Context,
): string | undefined {
  if (settings.tagPrefix !== '*') return settings.tagPrefix || undefined
  if (member) return undefined
  // A bare version says nothing of its package, so the tag beside it does.
  return (prefixUnder(scheme, text) ?? apparentPrefixOf(text)) || (prefixUnder(scheme, tag) ?? '')
}

function versionIn(name: string, prefix: string | undefined): Version | undefined {
  return readLeniently(afterPrefix(name, prefix ?? prefixIn(name) ?? ''))
}

/** Tags that cannot be listed are missed later, where they are needed. Only what they might have explained stops here. */
async function listingFor(
  text: string,
  prefix: string | undefined,
  scheme: Scheme | undefined,
  context: Context,
): Promise<Listing> {
  const listing = await context.listing(prefix ?? '').catch(asRepositoryError)
  if (!(listing instanceof RepositoryError)) return listing
  const isPlain = toVersionOrNothing(afterPrefix(text, prefix ?? ''), scheme ?? 'semver') !== undefined
  if (!isPlain && versionIn(text, prefix) && !(prefix !== undefined && scheme)) throw listing
  return { tags: undefined, catalog: new Catalog([], context.isIgnored) }
}

async function gatherEvidence(
  proposal: Proposal,
  prefix: string | undefined,
  listing: Listing,
  context: Context,
): Promise<Evidence> {
  const { text, tag, isTagDeleted, files } = proposal
  const version = versionIn(text, prefix)
  const tagged = tag === text ? version : versionIn(isTagDeleted ? '' : tag, prefix)
  const isOwnTag = version && tagged?.scheme === version.scheme && compare(tagged, version) === 0
  const underCheck = listing.tags && (isOwnTag || proposal.origin.kind === 'tag') ? tag : undefined
  const before = files && context.base && (await (await onDemand.base()).textOnBase(files, context))
  const history = historyOf({ proposal, underCheck }, listing.tags, context)
  return {
    tags: listing.tags,
    catalog: listing.catalog,
    proposal,
    context,
    history,
    version,
    before,
    leftOut: underCheck === undefined ? [] : [underCheck],
  }
}

async function learnPrefix(evidence: Evidence): Promise<PrefixChoice> {
  const { proposal, catalog, leftOut } = evidence
  const isAllBare = !proposal.member && catalog.prefixes().every((prefix) => prefix === '')
  if (isAllBare && ![proposal.text, ...leftOut].some(prefixIn)) return { prefix: '', from: 'bare', findings: [] }
  return (await onDemand.prefix()).learnPrefix(evidence)
}

/** It is `semver` while the version, and every tag from its previous release up, is SemVer. */
async function learnScheme(group: TagGroup, series: Series, evidence: Evidence): Promise<SchemeChoice> {
  const { proposal, leftOut, before } = evidence
  const version = toVersionOrNothing(afterPrefix(proposal.text, series.prefix), 'semver')
  const { below, same } = version ? survey(group.releases(series, leftOut), version) : {}
  if (same && version?.build) return (await onDemand.scheme()).learnFromBuilds(group, evidence)
  const floor = toVersionOrNothing(below?.version, 'loose')
  const isPlain = version && (before === undefined || toVersionOrNothing(before, 'semver'))
  const [odd] = isPlain ? group.nonSemver(leftOut, floor) : []
  if (isPlain && !odd) return SEMVER
  return (await onDemand.scheme()).learnScheme(group, isPlain ? { floor } : undefined, evidence)
}

export async function findSeries(
  proposal: Proposal,
  context: Context,
): Promise<Step<{ series: Series; learnt: Learnt }>> {
  const setScheme = givenScheme(context, proposal.files?.versions[0].request.path)
  const setPrefix = givenPrefix(proposal, setScheme?.scheme, context)
  const listing = await listingFor(proposal.text, setPrefix, setScheme?.scheme, context)
  const evidence = await gatherEvidence(proposal, setPrefix, listing, context)

  const choice: PrefixChoice =
    setPrefix === undefined ? await learnPrefix(evidence) : { prefix: setPrefix, from: 'input', findings: [] }
  const { isIgnored } = context
  const { firstV, last } = choice
  const isPartial = firstV !== undefined || last !== undefined
  const plain: Series = {
    prefix: choice.prefix,
    scheme: 'semver',
    isIgnored,
    isLearnt: setPrefix === undefined,
    admits: isPartial ? (version) => last !== undefined && compareCores(version, last) <= 0 : undefined,
    firstV,
    isPartial,
  }
  const { scheme, admits, learnt } = setScheme ?? (await learnScheme(listing.catalog.of(plain), plain, evidence))
  const series = { ...plain, scheme, admits: plain.admits ?? admits }
  return { series, learnt: { prefix: choice.from, scheme: learnt }, findings: choice.findings }
}
