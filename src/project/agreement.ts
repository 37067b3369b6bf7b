// Reading each text as a version, and holding the tag, the input, the event and the files against each other.
import type { Finding, Step } from '../rules/finding.js'
import { readWritten, type Origin, type Series } from '../rules/series.js'
import { compare, compareCores, compareLabels } from '../version/compare.js'
import { toVersionOrNothing } from '../version/parse.js'
import { Version } from '../version/version.js'
import type { Context } from './context.js'
import { onDemand } from './on-demand.js'
import type { Proposal } from './proposal.js'
import type { FileVersion } from './version-files.js'

/** A proposal that has turned out to be a version. */
export interface Candidate {
  readonly proposal: Proposal
  readonly series: Series
  readonly version: Version
  /** The tag that names the version. It is no earlier release, but the one being made. */
  readonly underCheck: string | undefined
}

function read(text: string, origin: Origin, series: Series): Version | Finding {
  if (origin.kind === 'tag' && !series.isLearnt && !text.startsWith(series.prefix))
    return { id: 'invalid-version', why: 'lacks-prefix', tag: text, series }
  const version = readWritten(text, series)
  return version instanceof Version ? version : { ...version, origin }
}

/** `isRefused`: its prefix has already been refused. */
export function readProposal(
  { origin, text, tag, isTagDeleted }: Proposal,
  series: Series,
  isRefused: boolean,
): Step<{ version: Version | undefined; underCheck: string | undefined }> {
  const version = read(text, origin, series)
  const isTag = origin.kind === 'tag'
  if (isRefused || !(version instanceof Version))
    return {
      version: undefined,
      underCheck: isTag ? tag : undefined,
      findings: isRefused || version instanceof Version ? [] : [version],
    }
  const named =
    tag === '' || isTagDeleted || series.isIgnored(tag) ? undefined : read(tag, { kind: 'tag', tag }, series)
  return {
    version,
    underCheck: isTag || (named instanceof Version && compare(named, version) === 0) ? tag : undefined,
    findings: [],
  }
}

/** What the event says of the tag under check, where that is at odds with a release of this version. */
function eventWarnings({ version, underCheck }: Candidate, { run: { tag } }: Context): Finding[] {
  if (!tag || tag.name !== underCheck) return []
  return [
    ...(tag.isMarkedPrerelease === !version.isPrerelease ? [{ id: 'prerelease-flag', version } as const] : []),
    ...(tag.change === 'moved' ? [{ id: 'moved-tag', tag: tag.name } as const] : []),
  ]
}

/** The event's tag may be any release, but a tag that the user names must be the proposed version's. */
export function holdAgainstTag(candidate: Candidate, context: Context): Step {
  const { proposal, series, version } = candidate
  const { origin, tag } = proposal
  const findings = eventWarnings(candidate, context)
  if (origin.kind === 'tag' || context.settings.tag === '') return { findings }
  const named = read(tag, { kind: 'tag', tag }, series)
  if (!(named instanceof Version)) findings.push(named)
  else if (compare(named, version) !== 0) findings.push({ id: 'mismatch', why: 'tag', tag, version, origin })
  return { findings }
}

/** 1.3.0rc1 in pyproject.toml beside 1.3.0-rc.1 in package.json. */
function isSameToPython(text: string, version: Version): boolean {
  const [held, wanted] = [text, version].map((each) => toVersionOrNothing(each, 'pep440'))
  return held !== undefined && wanted !== undefined && compare(held, wanted) === 0
}

/** A tag often lacks the build number that the file has, and a format of numbers alone cannot hold a label. */
function agrees(held: Version, { isNumbersOnly }: FileVersion, version: Version, origin: Origin): boolean {
  if (compare(held, version) === 0) return true
  if (compareCores(held, version) !== 0) return false
  if (isNumbersOnly) return version.isPrerelease || compareLabels(held, version) === 0
  return (
    version.scheme === 'loose' && origin.kind !== 'file' && version.build === '' && compareLabels(held, version) === 0
  )
}

function disagreement(found: FileVersion, { proposal: { origin }, series, version }: Candidate): Finding[] {
  const held = readWritten(found.text, series)
  if (!(held instanceof Version))
    return [{ ...held, origin: { ...found, kind: 'file' }, isSameToPython: isSameToPython(found.text, version) }]
  if (agrees(held, found, version, origin)) return []
  return [{ id: 'mismatch', why: 'file', held, found, isNamed: !found.request.discovered, version, origin }]
}

export async function holdAgainstFiles(candidate: Candidate, context: Context): Promise<Step> {
  const { proposal } = candidate
  const { files } = proposal
  if (!files && context.namedFiles.length === 0) return { findings: [] }
  const others =
    files?.versions.slice(1) ?? (await (await onDemand.files()).readVersionFiles(proposal, context)).files.versions
  return { findings: others.flatMap((found) => disagreement(found, candidate)) }
}
