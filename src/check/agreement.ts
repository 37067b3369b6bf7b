// Reading each text as a version, and holding the tag, the input and the files against each other.
import { refusal, sentences, warning, type Finding } from '../rules/finding.js'
import { lacksPrefix } from '../rules/own-tag.js'
import { versionOfTag, type Series } from '../rules/series.js'
import { readWritten } from '../rules/spelling.js'
import { quote } from '../text/quote.js'
import { compare } from '../version/compare.js'
import { toVersionOrNothing } from '../version/parse.js'
import { Version } from '../version/version.js'
import { describeFile, type Claim } from './claim.js'
import type { Context } from './context.js'
import type { FileVersion, VersionFiles } from './files.js'
import type { EventTag } from './run.js'

function readTag(tag: string, series: Series): Version | Finding {
  const read = tag.startsWith(series.prefix) ? readWritten(tag, series) : lacksPrefix(tag, series)
  if (read instanceof Version) return read
  return { ...read, cure: sentences(read.cure, 'If such tags are not releases, list them in "ignore-tags".') }
}

function readFile(found: FileVersion, series: Series): Version | Finding {
  const read = readWritten(found.text, series)
  if (read instanceof Version) return read
  return { ...read, message: `In ${describeFile(found)}: ${read.message}`, file: found.file, line: found.line }
}

/** The proposed version, or the finding that there is none. */
export function readClaim({ kind, text, series, files }: Claim): Version | Finding {
  if (files) return readFile(files.versions[0], series)
  return kind === 'tag' ? readTag(text, series) : readWritten(text, series)
}

/** The tag that names the proposed version. It is no earlier release, but the one being made. */
export function tagUnderCheck({ kind, tag, isTagDeleted, series }: Claim, version: Version): string | undefined {
  if (kind === 'tag') return tag
  const named = tag === '' || isTagDeleted ? undefined : versionOfTag(series, tag)
  return named && compare(named, version) === 0 ? tag : undefined
}

/** The event's tag may be any release, but a tag that the user names must be the proposed version's. */
export function tagDisagreements(claim: Claim, version: Version, { settings }: Context): Finding[] {
  if (claim.kind === 'tag' || settings.tag === '') return []
  const named = readTag(claim.tag, claim.series)
  if (!(named instanceof Version)) return [named]
  if (compare(named, version) === 0) return []
  return [
    refusal(
      'mismatch',
      `The tag is ${claim.tag}, but ${claim.source} has ${version.toString()}.`,
      'Correct one of them, or pass only one.',
    ),
  ]
}

const AS_PYTHON = 'To Python it is the same version: set "scheme" to pep440.'

/** 1.3.0rc1 in pyproject.toml beside 1.3.0-rc.1 in package.json. */
function isSameToPython(text: string, version: Version): boolean {
  const [held, wanted] = [text, version].map((each) => toVersionOrNothing(each, 'pep440'))
  return held !== undefined && wanted !== undefined && compare(held, wanted) === 0
}

export function fileDisagreements(claim: Claim, version: Version, { versions }: VersionFiles): Finding[] {
  const wanted = version.toString()
  return versions.slice(claim.kind === 'file' ? 1 : 0).flatMap((found) => {
    const held = readFile(found, claim.series)
    if (!(held instanceof Version)) return [isSameToPython(found.text, version) ? { ...held, cure: AS_PYTHON } : held]
    if (compare(held, version) === 0) return []
    const cure = sentences(
      claim.kind === 'tag'
        ? `Set the file to ${wanted}, commit, and tag that commit.`
        : `Set both to the same version.`,
      found.request.discovered && 'If only one file holds the version of this package, name it in "version-file".',
    )
    const message = `The version is ${held.toString()} in ${describeFile(found)}, but ${wanted} in ${claim.source}.`
    return [{ ...refusal('mismatch', message, cure), file: found.file, line: found.line }]
  })
}

/** What the event says of the tag under check, where that is at odds with a release of this version. */
export function eventWarnings({ name, change, isMarkedPrerelease }: EventTag, version: Version): Finding[] {
  const warnings: Finding[] = []
  if (isMarkedPrerelease === !version.isPrerelease) {
    const [is, marked] = version.isPrerelease ? ['a prerelease', 'is not'] : ['a stable version', 'is']
    warnings.push(
      warning(
        'prerelease-flag',
        `${version.toString()} is ${is}, but its release ${marked} marked as a prerelease.`,
        'Edit the release on GitHub to match.',
      ),
    )
  }
  if (change === 'moved') {
    warnings.push(
      warning(
        'moved-tag',
        `The tag ${quote(name)} existed before, and this push moved it.`,
        'If something was published from it, release a new version instead.',
      ),
    )
  }
  return warnings
}
