// Reading each text as a version, and holding the tag, the input, the event and the files against each other.
import { isPythonFile } from '../manifest/version-file.js'
import type { Finding, Step } from '../rules/finding.js'
import { readWritten, tagFor, type Origin, type Series } from '../rules/series.js'
import type { Verdict } from '../rules/verdict.js'
import { compare, compareCores, compareLabels } from '../version/compare.js'
import { toVersionOrNothing } from '../version/parse.js'
import { Version } from '../version/version.js'
import type { Context } from './context.js'
import type { PackageName } from './naming.js'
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

/** There is no version where the text, or before that its prefix, is refused. */
export function readProposal(
  { origin, text, tag, isTagDeleted }: Proposal,
  { series, findings }: Step<{ series: Series }>,
): Step<{ version: Version | undefined; underCheck: string | undefined }> {
  const version = read(text, origin, series)
  const [isTag, isRefused] = [origin.kind === 'tag', findings.some(({ id }) => id === 'invalid-version')]
  if (isRefused || !(version instanceof Version))
    return {
      version: undefined,
      underCheck: isTag ? tag : undefined,
      findings: isRefused || version instanceof Version ? [] : [version],
    }
  const named =
    isTag || tag === '' || isTagDeleted || series.isIgnored(tag) ? undefined : read(tag, { kind: 'tag', tag }, series)
  return {
    version,
    underCheck: isTag || (named instanceof Version && compare(named, version) === 0) ? tag : undefined,
    findings: [],
  }
}

/** Whether GitHub's release or draft of this version is marked as a prerelease, if there is one. */
function markOf({ proposal, underCheck }: Candidate, { run: { tag } }: Context): boolean | undefined {
  return proposal.draft?.isPrerelease ?? (tag?.name === underCheck ? tag?.isMarkedPrerelease : undefined)
}

/** What GitHub says of the release, where that is at odds with its version. */
export function holdAgainstEvent(
  candidate: Candidate,
  context: Context,
): Step<{ isMarkedPrerelease: boolean | undefined }> {
  const { version, underCheck } = candidate
  const { tag } = context.run
  const isMarkedPrerelease = markOf(candidate, context)
  const findings: Finding[] = isMarkedPrerelease === !version.isPrerelease ? [{ id: 'prerelease-flag', version }] : []
  if (tag?.change === 'moved' && tag.name === underCheck) findings.push({ id: 'moved-tag', tag: tag.name })
  return { isMarkedPrerelease, findings }
}

/** The event's tag may be any release, but a tag that the user names must be the proposed version's. */
export function holdAgainstTag(candidate: Candidate, context: Context): Step {
  const { proposal, series, version } = candidate
  const { origin, tag } = proposal
  if (origin.kind === 'tag' || context.settings.tag === '') return { findings: [] }
  const named = read(tag, { kind: 'tag', tag }, series)
  if (!(named instanceof Version)) return { findings: [named] }
  return { findings: compare(named, version) === 0 ? [] : [{ id: 'mismatch', why: 'tag', tag, version, origin }] }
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

export async function holdAgainstFiles(
  candidate: Candidate,
  context: Context,
): Promise<Step<{ found?: PackageName | undefined }>> {
  const { proposal, version } = candidate
  const hold = (files: readonly FileVersion[]): Finding[] => files.flatMap((found) => disagreement(found, candidate))
  if (proposal.files) return { findings: hold(proposal.files.versions.slice(1)) }
  const named =
    context.namedFiles.length === 0 ? [] : (await (await onDemand.files()).readNamedFiles(proposal, context)).versions
  if (!context.settings.findsVersionFile) return { findings: hold(named) }

  const {
    versions,
    named: found,
    findings,
  } = await (await onDemand.ownManifests()).findOwnManifests(candidate, context)
  // The scheme was learnt before this manifest was found, so a Python one may spell the same version its own way.
  const own = versions.filter(({ request, text }) => !(isPythonFile(request.path) && isSameToPython(text, version)))
  return { found, findings: [...hold([...named, ...own]), ...findings] }
}

/**
 * Go's rule on majors costs a request, so it is looked into only where the major rises, or go.mod is named.
 * With no verdict, only a refusal is looked for.
 */
export async function holdAgainstGo(
  candidate: Candidate,
  verdict: Verdict | undefined,
  context: Context,
): Promise<Step> {
  const { version, series, underCheck, proposal } = candidate
  const rises =
    verdict && verdict.status !== 'unchanged' && version.major >= 2 && version.major > (verdict.baseline?.major ?? 0)
  const isAsked = context.goModuleFile !== undefined || (context.settings.findsVersionFile && !proposal.files)
  if (!rises && !isAsked) return { findings: [] }
  const tag = underCheck ?? proposal.draft?.tag ?? tagFor(version, series, verdict?.previous?.tag)
  return (await onDemand.goModule()).holdAgainstGoModule(candidate, tag, context)
}
