// The releases that a version is compared with.
import type { Tags } from '../conventions/listing.js'
import { tagOf, type Candidate, type Proposal } from '../proposals/proposal.js'
import { areOnOneCommit, ifReadable, tagOfRef, type TagList } from '../repository/repository.js'
import { shownPrefixOf, type Catalog } from '../rules/catalog.js'
import { Halted, type Finding, type Step } from '../rules/finding.js'
import { globMatcher } from '../rules/glob.js'
import {
  abbreviationsOf,
  apparentPrefixOf,
  readLeniently,
  readWritten,
  tagsNaming,
  textOfTag,
  versionOfTag,
  type Series,
} from '../rules/series.js'
import { survey, type Releases } from '../rules/survey.js'
import type { Facts, Verdict } from '../rules/verdict.js'
import { compare } from '../version/compare.js'
import { toVersionOrNothing } from '../version/parse.js'
import { Version } from '../version/version.js'

export type Compared = Step<{
  releases: Releases
  /** Neither is there under `previous-version`. */
  tags?: TagList
  catalog?: Catalog
  /** The tags that are no earlier releases, but part of the one being made. */
  leftOut: readonly string[]
}>

const NO_RELEASES: Compared = { releases: () => undefined, leftOut: [], findings: [] }

function namedRelease(text: string, series: Series): Compared {
  const version = readWritten(tagOfRef(text) ?? text, series)
  if (!(version instanceof Version)) throw new Halted({ id: 'error', why: 'previous-version', unreadable: version })
  return { ...NO_RELEASES, releases: (visit) => void visit(version, '') }
}

/** Under `loose` and `pep440`, v2 is a version too. Pushed along with v2.0.0, it is no earlier release of it. */
async function movingTagsBeside(tag: string, tags: TagList, catalog: Catalog, series: Series): Promise<string[]> {
  const version = series.scheme === 'semver' ? undefined : versionOfTag(series, tag)
  if (!version || !catalog.has(tag)) return []
  const names = abbreviationsOf(version).flatMap((short) => tagsNaming(short, series))
  const moving: string[] = []
  for (const name of names) {
    const short = catalog.of(series).has(name) && versionOfTag(series, name)
    if (short && compare(short, version) === 0 && (await areOnOneCommit(tags, name, tag))) moving.push(name)
  }
  return moving
}

type Subject = Pick<Candidate, 'series' | 'underCheck'>

async function listReleases(
  { series, underCheck }: Subject,
  previousVersion: string,
  { list }: Tags,
): Promise<Compared> {
  const { tags, catalog } = await list(series.prefix)
  if (!tags) return namedRelease(previousVersion, series)
  const leftOut =
    underCheck === undefined ? [] : [underCheck, ...(await movingTagsBeside(underCheck, tags, catalog, series))]
  const findings = tags.warnings.map((doubt) => ({ id: 'tag-source', doubt }) as const)
  return { releases: catalog.of(series).releases(series, leftOut), tags, catalog, leftOut, findings }
}

/** The tag that the `tag` input names must exist, and be the same everywhere. If not, the outputs still tell its version. */
export async function confirmTag(
  { tag, text }: Proposal,
  tagPrefix: string,
  { list }: Tags,
): Promise<Step<{ version?: Version | undefined }>> {
  const prefix = tagPrefix === '*' ? apparentPrefixOf(tag) : tagPrefix
  const { tags, catalog } = (tag.startsWith(prefix) ? await ifReadable(list(prefix)) : undefined) ?? {}
  const why = tags && (catalog?.has(tag) ? (await tags.isMoved(tag)) && 'moved-tag' : 'no-such-tag')
  if (!why) return { findings: [] }
  const written = text.slice(shownPrefixOf(text).length)
  const version = toVersionOrNothing(written, 'semver') ?? readLeniently(written)
  return { version, findings: [{ id: 'error', why, tag, source: tags.source }] }
}

/** Where the releases serve only the outputs, tags that cannot be read count as none. */
export async function findReleases(
  subject: Subject,
  isNeeded: boolean,
  previousVersion: string,
  tags: Tags,
): Promise<Compared> {
  const compared = listReleases(subject, previousVersion, tags)
  return isNeeded ? compared : ((await ifReadable(compared)) ?? NO_RELEASES)
}

/** The versions of the series that items of `ignore-tags` spell out, as `v1.9.0` and `*@1.9.0` do. */
function spelledOut(items: readonly string[], series: Series): Version[] {
  return items.flatMap((item) => {
    const end = item.slice(Math.max(item.lastIndexOf('*'), item.lastIndexOf('?')) + 1)
    const own = textOfTag(end, series) === undefined ? undefined : readWritten(end, series)
    if (own instanceof Version && end === item) return own
    const version = own instanceof Version ? own : readWritten(end.slice(shownPrefixOf(end).length), series)
    return version instanceof Version && tagsNaming(version.toString(), series).some(globMatcher([item])) ? version : []
  })
}

/** What `released-versions` lists, less what `ignore-tags` takes back. */
export function readListed(texts: readonly string[], series: Series): Step<{ listed: Version[] }> {
  const counted = texts.filter((text) => !tagsNaming(text, series).some(series.isIgnored))
  const read = counted.map((text) => readWritten(text, series))
  const unread = read.flatMap((each) => (each instanceof Version ? [] : each.written))
  const findings: Finding[] = [{ id: 'unread-tag', why: 'listed', texts: unread, scheme: series.scheme }]
  return { listed: read.filter((each) => each instanceof Version), findings: unread.length > 0 ? findings : [] }
}

/** All that the rules ask about a candidate. */
export function findFacts(
  candidate: Candidate,
  { releases, catalog }: Compared,
  ignoreTags: readonly string[],
  { base, policy, history, listed = [] }: Pick<Facts, 'base' | 'policy' | 'history' | 'listed'>,
): Facts {
  const { proposal, series, version, underCheck } = candidate
  const ignoredTagOf: Facts['ignoredTagOf'] = (other, model) => {
    const unnamed = { proposal: { ...proposal, draft: undefined }, series, version: other, underCheck: undefined }
    const name = tagOf(compare(other, version) === 0 ? { ...candidate, version: other } : unnamed, model)
    return series.isIgnored(name) && catalog?.has(name) ? name : undefined
  }
  let spelt: Version[] | undefined
  const usedUp = (): Version[] => (spelt ??= spelledOut(ignoreTags, series))
  return {
    base,
    policy,
    history,
    listed,
    releases,
    usedUp,
    isFromFile: proposal.files !== undefined,
    underCheck,
    ignoredTagOf,
  }
}

/** With no version to judge, the outputs can still name the latest release. */
export function describeSeries(compared: Compared): Compared & { verdict: Verdict } {
  const around = survey(compared.releases, undefined)
  const previous = around.highest
  return {
    ...compared,
    verdict: { status: 'ok', refusals: [], warnings: [], baseline: previous?.version, previous, survey: around },
  }
}
