// The words for a text that is no version, with the spelling, scheme or prefix that would do; and for texts that disagree.
import type { FindingOf } from '../rules/finding.js'
import { stepsFrom } from '../rules/policy.js'
import { numberedPrefixIn } from '../rules/prefix.js'
import {
  afterPrefix,
  canStartTag,
  guessReading,
  readLeniently,
  textIn,
  vOf,
  type Series,
  type Unreadable,
} from '../rules/series.js'
import { quote } from '../text/quote.js'
import { compareCores } from '../version/compare.js'
import { describeFault, LONGEST_VERSION, type Fault } from '../version/error.js'
import { toVersionOrNothing } from '../version/parse.js'
import type { Scheme, Version } from '../version/version.js'
import { unfetchable } from './manifests.js'
import { describeOrigin, sentences, type Words } from './words.js'

const EXAMPLES: Readonly<Record<Scheme, string>> = {
  semver: '1.2.3 or 1.3.0-rc.1',
  loose: '17.1 or 3.0.0.beta1',
  pep440: '1.2.3 or 1.3.0rc1',
  natural: '62, 2025-11-05 or 1.5.7-15',
}

/** What the text most likely means, in the scheme's spelling: 1.4.0 for `1.04`, 1.3.0-rc1 for `1.3.0rc1`. */
function respell(text: string, scheme: Scheme): string | undefined {
  const [, v = '', numbers = '', label = '', build = ''] =
    /^(v?)(\d+(?:\.\d+){0,2})(?!\.?\d)[-._]?([^+]*)(\+.*)?$/i.exec(text.trim()) ?? []
  // A lone number that is long or has a label is a date or a hash; a post-release or a revision has no spelling as a label.
  const isStamp = !numbers.includes('.') && (label !== '' || numbers.length > 3)
  if (numbers === '' || isStamp || /^(?:post|[a-z]$|p\d+$)/i.test(label)) return undefined
  const unpadded = (part: string): string => part.replace(/^0+(?=\d+$)/, '')
  const core = [...numbers.split('.').map(unpadded), '0', '0'].slice(0, 3).join('.')
  const identifiers = label.split(/[._]/).filter(Boolean).map(unpadded).join('.')
  const spelling = `${v}${core}${identifiers && '-'}${identifiers}${build}`
  return toVersionOrNothing(spelling, scheme) && spelling
}

/** For a text that its own scheme refused: the value of `scheme` that would read it, in words. */
export function schemeToRead(text: string): string | undefined {
  if (toVersionOrNothing(text, 'semver')) return 'semver'
  const [loose, python] = [toVersionOrNothing(text, 'loose'), toVersionOrNothing(text, 'pep440')]
  const natural = toVersionOrNothing(text, 'natural')
  // Only `natural` takes one number, a date or a letter for a stable version.
  const isPythons = python?.isPrerelease === false && text.includes('.')
  if (natural && !natural.isPrerelease && (!loose || loose.isPrerelease) && !isPythons)
    return loose ? 'natural (if its label marks a prerelease, loose)' : 'natural'
  if (python && (!loose || loose.isPrerelease !== python.isPrerelease)) return 'pep440'
  return loose ? (python ? 'loose (for Python, pep440)' : 'loose') : natural && 'natural'
}

/** `v4.1.5` for `v4.15` after 4.1.4: the text with the dots that would make it the next version. */
export function withDroppedDots({ written, series }: Unreadable, baseline: Version): string | undefined {
  const [, start = '', numbers = '', rest = ''] =
    /^(v?)([\d.]*\d)(.*)$/is.exec(afterPrefix(written, series.prefix)) ?? []
  const steps = [baseline.core(), ...stepsFrom(baseline)].map(String)
  const dotsIn = (text: string): number => text.split('.').length
  const meant = steps
    .slice(baseline.isPrerelease ? 0 : 1)
    .find((step) => step.replaceAll('.', '') === numbers.replaceAll('.', '') && dotsIn(step) > dotsIn(numbers))
  return meant && written.slice(0, written.length - (start + numbers + rest).length) + start + meant + rest
}

function spellingCures(text: string, scheme: Scheme): string {
  const spelling = text.length > LONGEST_VERSION ? undefined : respell(text, scheme)
  const other = schemeToRead(text)
  const cures = sentences(
    spelling && `Write ${quote(spelling)}.`,
    other && `If the project numbers its releases this way, set "scheme" to ${other}.`,
  )
  return cures || `Write a version such as ${EXAMPLES[scheme]}.`
}

export function misspelt(text: string, fault: Fault, scheme: Scheme): Words {
  return {
    message: `${quote(text)} is not a ${scheme} version: ${describeFault(text, fault)}.`,
    cure: spellingCures(text, scheme),
  }
}

export function unreadable({ written, fault, series }: Unreadable): Words {
  const { prefix, scheme, formats } = series
  const text = textIn(written, series)
  const words = misspelt(text, fault, scheme)
  if (formats) return words
  const reading = guessReading(text, scheme)
  const lone = reading ? undefined : numberedPrefixIn(written)
  if (lone && canStartTag(lone) && prefix === '' && toVersionOrNothing(written.slice(lone.length), 'natural'))
    return {
      ...words,
      cure: `${words.cure} If releases are lone numbers or dates, set "tag-prefix" to ${quote(lone)} and "scheme" to natural.`,
    }
  if (!reading?.prefix) return words
  const write = `Write ${quote(reading.version.toString())}`
  if (!canStartTag(reading.prefix)) return { ...words, cure: `${write}.` }
  const wholePrefix = written.slice(0, written.length - text.length) + reading.prefix
  const setPrefix = `this package's tags start so, set "tag-prefix" to ${quote(wholePrefix)}`
  if (reading.version.scheme !== scheme)
    return { ...words, cure: `If ${setPrefix} and "scheme" to ${reading.version.scheme}.` }
  return { ...words, cure: `${write}; or, if ${setPrefix}.` }
}

function lacksPrefix(tag: string, { prefix, scheme }: Series): Words {
  const reading = guessReading(tag, scheme)
  return {
    message: `The tag ${quote(tag)} does not start with the prefix ${quote(prefix)}.`,
    cure: reading
      ? `Write ${quote(prefix + reading.version.toString())}, or correct "tag-prefix".`
      : 'Write the prefix and then a version, or correct "tag-prefix".',
  }
}

function newPrefix({ written, prefix, usual, fault }: Extract<FindingOf<'invalid-version'>, { why: 'prefix' }>): Words {
  const meant = usual?.prefix ?? ''
  const others =
    meant === ''
      ? 'the others have none'
      : fault === 'slip'
        ? `it is one slip from ${quote(meant)}`
        : `others have ${quote(meant)}`
  const spelling = meant + vOf(usual?.highest.tag ?? '', meant) + afterPrefix(written, prefix).replace(/^v/i, '')
  if (fault === 'given-up') {
    return {
      message: `${quote(written)} has the prefix ${quote(prefix)}, which was given up: the releases have gone on to ${usual?.highest.tag ?? ''}.`,
      cure: `Choose a version that follows that one, and spell it alike. If it is another package's, set "tag-prefix" to ${quote(prefix)}, or to "*" for any.`,
    }
  }
  const version = readLeniently(afterPrefix(written, prefix))
  // Under the other prefix a version below its releases would be refused again.
  const isLow = fault === 'new' && version && usual && compareCores(version, usual.highest.version) < 0
  const formats =
    usual && `${prefix}${vOf(written, prefix)}{version}, ${meant}${vOf(usual.highest.tag, meant)}{version}`
  return {
    message: `${quote(written)} has the prefix ${quote(prefix)}, which no release has: ${others}.`,
    cure: sentences(
      !isLow && `Write ${quote(spelling)}.`,
      `If it starts a new series, set "tag-prefix" to "*" to check every series, or to ${quote(prefix)} to check that one alone.`,
      isLow && `If it is of theirs, write ${quote(spelling)}, which passes only as a backport.`,
      formats && `If the tags are renamed, set "tag-format" to ${quote(formats)}, which keeps the history.`,
    ),
  }
}

function ofTag({ message, cure }: Words): Words {
  return { message, cure: sentences(cure, 'If such tags are not releases, list them in "ignore-tags".') }
}

export function invalidVersion(finding: FindingOf<'invalid-version'>): Words {
  if (finding.why === 'lacks-prefix') return ofTag(lacksPrefix(finding.tag, finding.series))
  if (finding.why === 'format') {
    const { tag, isFormer, meant } = finding
    return ofTag({
      message: `${quote(tag)} ${isFormer ? 'has a former name: only the first item of "tag-format" spells new tags' : 'does not fit "tag-format"'}.`,
      cure: `Write ${quote(meant)}, or correct "tag-format".`,
    })
  }
  if (finding.why === 'prefix') return ofTag(newPrefix(finding))
  const { origin, isSameToPython } = finding
  if (origin?.kind === 'tag' && !/\d/.test(origin.tag))
    return {
      message: `The tag ${quote(origin.tag)} is not a version.`,
      cure: 'If such tags are not releases, list them in "ignore-tags", or keep them out of the trigger.',
    }
  const words = unreadable(finding)
  if (origin?.kind !== 'file') return origin?.kind === 'tag' ? ofTag(words) : words
  return {
    message: `In ${describeOrigin(origin)}: ${words.message}`,
    cure: isSameToPython ? 'To Python it is the same version: set "scheme" to pep440.' : words.cure,
    file: origin.file,
    line: origin.line,
  }
}

export function goModule({
  module,
  version,
  file,
  line,
}: FindingOf<'go-module'> | Extract<FindingOf<'mismatch'>, { why: 'go-module' }>): Words {
  const suffix = module.startsWith('gopkg.in/') ? `.v${version.major}` : version.major < 2 ? '' : `/v${version.major}`
  return {
    message: `The module path in ${file} is ${quote(module)}, so Go cannot fetch ${version.toString()} of it.`,
    cure: `Write ${quote(module.replace(/[/.]v\d+(?:-unstable)?$/, '') + suffix)} there and in its imports, commit, and tag that commit.`,
    file,
    line,
  }
}

export function mismatch(finding: FindingOf<'mismatch'>): Words {
  if (finding.why === 'go-module') return goModule(finding)
  if (finding.why !== 'tag' && finding.why !== 'file') return unfetchable(finding)
  const [wanted, source] = [finding.version.toString(), describeOrigin(finding.origin)]
  if (finding.why === 'tag')
    return {
      message: `The tag is ${finding.tag}, but ${source} has ${wanted}.`,
      cure: 'Correct one of them, or pass only one.',
    }
  const { file, line } = finding.found
  return {
    message: `The version is ${finding.held.toString()} in ${describeOrigin({ kind: 'file', file, line })}, but ${wanted} in ${source}.`,
    cure: sentences(
      finding.origin.kind === 'tag'
        ? `Set the file to ${wanted}, commit, and tag that commit.`
        : 'Set both to the same version.',
      !finding.isNamed && 'If only one file holds the version of this package, name it in "version-file".',
    ),
    file,
    line,
  }
}
