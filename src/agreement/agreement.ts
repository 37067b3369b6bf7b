// Reading each text as a version, and holding the tag, the input, the event and the files against each other.
import type { EventTag } from '../commit/run.js'
import { isPythonFile } from '../manifest/version-file.js'
import type { FileVersion } from '../packages/manifests.js'
import type { Candidate, Proposal } from '../proposals/proposal.js'
import type { Finding, Step } from '../rules/finding.js'
import { readWritten, type Origin, type Series } from '../rules/series.js'
import { fitFormat, nearlyFits, type TagFormat } from '../rules/tag-format.js'
import { compare, compareCores, compareLabels } from '../version/compare.js'
import { toVersionOrNothing } from '../version/parse.js'
import { Version } from '../version/version.js'

/** A tag that is misspelt for its format, or has a former one. What was pushed before the renaming is `isOld`. */
function misfit(tag: string, formats: readonly TagFormat[], isOld: boolean): Finding | undefined {
  const [{ head, tail } = { head: '', tail: '' }] = formats
  const fit = fitFormat(tag, formats)
  if (fit && (fit.index === 0 || isOld)) return undefined
  const text = fit?.text ?? formats.map((format) => nearlyFits(tag, format)).find(Boolean) ?? '{version}'
  return { id: 'invalid-version', why: 'format', tag, isFormer: fit !== undefined, meant: head + text + tail }
}

function read(text: string, origin: Origin, series: Series, isOld = false): Version | Finding {
  const misnamed = series.formats && 'tag' in origin && misfit(text, series.formats, isOld)
  if (misnamed) return misnamed
  if (origin.kind === 'tag' && !series.formats && !series.isLearnt && !text.startsWith(series.prefix))
    return { id: 'invalid-version', why: 'lacks-prefix', tag: text, series }
  const version = readWritten(text, series)
  return version instanceof Version ? version : { ...version, origin }
}

/** There is no version where the text, or before that its prefix, is refused. */
export function readProposal(
  { origin, text, tag, isTagDeleted }: Proposal,
  { series, findings }: Step<{ series: Series }>,
  isReplay = false,
): Step<{ version: Version | undefined; underCheck: string | undefined }> {
  const version = read(text, origin, series, isReplay)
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

/** What GitHub says of the release or the draft, where that is at odds with its version. */
export function holdAgainstEvent(
  { proposal, version, underCheck }: Candidate,
  tag: EventTag | undefined,
): Step<{ isMarkedPrerelease: boolean | undefined }> {
  const isMarkedPrerelease =
    proposal.draft?.isPrerelease ?? (tag?.name === underCheck ? tag?.release?.isPrerelease : undefined)
  const findings: Finding[] = isMarkedPrerelease === !version.isPrerelease ? [{ id: 'prerelease-flag', version }] : []
  if (tag?.change === 'moved' && tag.name === underCheck)
    findings.push({ id: 'moved-tag', why: 'pushed', tag: tag.name })
  return { isMarkedPrerelease, findings }
}

/** The event's tag may be any release, but a tag that the user names must be the proposed version's. */
export function holdAgainstTag({ proposal, series, version }: Candidate): Step {
  const { origin, tag } = proposal
  if (origin.kind === 'tag') return { findings: [] }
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

/** The scheme was learnt before the manifests in `found` were, so a Python one may spell the same version its own way. */
export function holdAgainstFiles(
  candidate: Candidate,
  known: readonly FileVersion[],
  found: readonly FileVersion[] = [],
): Step {
  const isRespelt = ({ request, text }: FileVersion): boolean =>
    isPythonFile(request.path) && isSameToPython(text, candidate.version)
  const files = [...known, ...found.filter((each) => !isRespelt(each))]
  return { findings: files.flatMap((each) => disagreement(each, candidate)) }
}
