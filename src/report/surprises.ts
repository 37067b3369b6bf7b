// Why a version that looks like a step up is none under its scheme, and which scheme would take it for one.
import type { Survey } from '../rules/survey.js'
import { compare, compareCores } from '../version/compare.js'
import { naturalShape } from '../version/natural.js'
import { toVersionOrNothing } from '../version/parse.js'
import type { Scheme, Version } from '../version/version.js'

export interface Explanation {
  readonly cause?: string | undefined
  readonly cure?: string | undefined
}

function isHigherUnder(scheme: Scheme, version: Version, obstacle: Version): boolean {
  const [ours, theirs] = [version, obstacle].map((each) => toVersionOrNothing(each, scheme))
  return ours !== undefined && theirs !== undefined && compare(ours, theirs) > 0
}

/** rc10 after rc9. `rc.10` is no way out, as it is below `rc9` too. */
function labelsAsText(version: Version, obstacle: Version): Explanation {
  const dotted = version.prerelease.replace(/(?<=[a-z])-?(?=\d+(\.|$))/gi, '.')
  const habit =
    dotted === version.prerelease ? '' : ` From the next x.y.z on, write the number after a dot, as in ${dotted}.`
  return {
    cause: `SemVer compares these labels as text, in which ${version.prerelease} comes before ${obstacle.prerelease}.`,
    cure: `To keep such labels, set "scheme" to loose, which ignores case and reads digits as numbers.${habit}`,
  }
}

/** For a version that is not above `obstacle`. Only one with the same numbers can be a surprise. */
export function explainSurprise(version: Version, obstacle: Version): Explanation {
  if (compareCores(version, obstacle) !== 0) return {}
  if (compare(version, obstacle) === 0) {
    if (version.build === obstacle.build || version.scheme !== 'semver') return {}
    const cure = isHigherUnder('loose', version, obstacle)
      ? 'To make build metadata count, set "scheme" to loose.'
      : undefined
    return { cause: 'Build metadata does not make a new version.', cure }
  }
  if (!version.isPrerelease) return {}
  if (!obstacle.isPrerelease) {
    return {
      cause: `Its label makes it a prerelease, which comes before ${obstacle.core().toString()} itself.`,
      cure: isHigherUnder('natural', version, obstacle)
        ? `If it is meant as a post-release, set "scheme" to ${isHigherUnder('pep440', version, obstacle) ? 'pep440 for Python, or else set "scheme" to ' : ''}natural.`
        : undefined,
    }
  }
  if (isHigherUnder('loose', version, obstacle) && version.scheme === 'semver') return labelsAsText(version, obstacle)
  return {
    cause: `The label ${version.prerelease} comes before ${obstacle.prerelease}.`,
    cure: isHigherUnder('natural', version, obstacle)
      ? 'If its label is a revision, set "scheme" to natural.'
      : undefined,
  }
}

/** `-alpine` for `1.2.3-alpine` beside `1.2.3`: a label in words that marks no prerelease. */
export function variantSuffix(version: Version, { above }: Survey): string | undefined {
  const natural =
    above && compareCores(version, above.version) === 0 ? toVersionOrNothing(version, 'natural') : undefined
  const label = natural ? naturalShape(natural).revision : ''
  return /^[a-z]{2}/i.test(label) ? version.toString().slice(version.core().toString().length) : undefined
}
