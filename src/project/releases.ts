// What a version is compared with: the base of the change, and the releases.
import { areOnOneCommit, ifReadable, tagOfRef, type TagList } from '../repository/repository.js'
import { Halted, type Step } from '../rules/finding.js'
import { abbreviationsOf, readWritten, versionOfTag, type Series } from '../rules/series.js'
import { releasesAmong, survey, type Releases } from '../rules/survey.js'
import type { Base, Verdict } from '../rules/verdict.js'
import { compare } from '../version/compare.js'
import { Version } from '../version/version.js'
import type { Candidate } from './agreement.js'
import type { Context } from './context.js'
import { onDemand } from './on-demand.js'

export type Listing = Step<{
  releases: Releases
  /** `undefined` under `previous-version`. */
  tags: TagList | undefined
  /** Filled by a pass over `releases`. */
  strays: ReadonlySet<string>
}>

const NO_RELEASES: Listing = { releases: () => undefined, tags: undefined, strays: new Set(), findings: [] }

/** Only a version that was read from a file has a version before the change. */
export async function findBase(candidate: Candidate, context: Context): Promise<Step<{ base: Base | undefined }>> {
  const { files, origin } = candidate.proposal
  if (files && context.base) return (await onDemand.base()).readBase({ ...candidate, files }, context.base(), context)
  return { base: undefined, findings: context.settings.base === '' ? [] : [{ id: 'unused-input', origin }] }
}

function namedRelease(text: string, series: Series): Listing {
  const version = readWritten(tagOfRef(text) ?? text, series)
  if (!(version instanceof Version)) throw new Halted({ id: 'error', why: 'previous-version', unreadable: version })
  return { ...NO_RELEASES, releases: (visit) => void visit(version, '') }
}

/** Under `loose` and `pep440`, v2 is a version too. Pushed along with v2.0.0, it is no earlier release of it. */
async function movingTagsBeside(tag: string, tags: TagList, series: Series): Promise<string[]> {
  const version = series.scheme === 'semver' ? undefined : versionOfTag(series, tag)
  if (!version || !tags.names.includes(tag)) return []
  const names = abbreviationsOf(version).flatMap((short) => [series.prefix + short, `${series.prefix}v${short}`])
  const moving: string[] = []
  for (const name of names) {
    const short = tags.names.includes(name) ? versionOfTag(series, name) : undefined
    if (short && compare(short, version) === 0 && (await areOnOneCommit(tags, name, tag))) moving.push(name)
  }
  return moving
}

type Subject = Omit<Candidate, 'version'>

async function listReleases({ proposal: { tag }, series, underCheck }: Subject, context: Context): Promise<Listing> {
  const { settings, repository } = context
  if (settings.previousVersion !== '') return namedRelease(settings.previousVersion, series)

  const tags = await repository.listTags(series.prefix)
  if (settings.tag !== '') {
    const isMissing = tag.startsWith(series.prefix) && !tags.names.includes(tag)
    const why = isMissing ? 'no-such-tag' : (await tags.isMoved(tag)) && 'moved-tag'
    if (why) throw new Halted({ id: 'error', why, tag, source: tags.source })
  }
  const leftOut = underCheck === undefined ? [] : [underCheck, ...(await movingTagsBeside(underCheck, tags, series))]
  const strays = new Set<string>()
  const findings = tags.warnings.map((doubt) => ({ id: 'tag-source', doubt }) as const)
  return { releases: releasesAmong(tags.names, series, leftOut, strays), tags, strays, findings }
}

/** Where the releases serve only the outputs, tags that cannot be read count as none. */
export async function findReleases(subject: Subject, isNeeded: boolean, context: Context): Promise<Listing> {
  const listing = listReleases(subject, context)
  return isNeeded ? listing : ((await ifReadable(listing)) ?? NO_RELEASES)
}

/** With no version to judge, the outputs can still name the latest release. */
export async function describeSeries(subject: Subject, context: Context): Promise<Listing & { verdict: Verdict }> {
  const listing = await findReleases(subject, false, context)
  const around = survey(listing.releases, undefined)
  const previous = around.highest
  return { ...listing, verdict: { status: 'ok', refusals: [], baseline: previous?.version, previous, survey: around } }
}
