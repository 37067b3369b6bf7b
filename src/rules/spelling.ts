// Reading what someone wrote as a version. If it is none: the cause, and the spelling, scheme or prefix that would do.
import { quote } from '../text/quote.js'
import { describeFault, LONGEST_VERSION, type Fault } from '../version/error.js'
import { scanVersion, toVersionOrNothing } from '../version/parse.js'
import { Version, type Scheme } from '../version/version.js'
import { refusal, sentences, type Finding } from './finding.js'
import { canStartTag, guessReading, schemeToRead, type Series } from './series.js'

const EXAMPLES: Readonly<Record<Scheme, string>> = {
  semver: '1.2.3 or 1.3.0-rc.1',
  loose: '17.1 or 3.0.0.beta1',
  pep440: '1.2.3 or 1.3.0rc1',
}

/** What the text most likely means, in the scheme's spelling: 1.4.0 for `1.04`, 1.3.0-rc1 for `1.3.0rc1`. */
function respell(text: string, scheme: Scheme): string | undefined {
  const [, v = '', numbers = '', label = '', build = ''] =
    /^(v?)(\d+(?:\.\d+){0,2})(?!\.?\d)[-._]?([^+]*)(\+.*)?$/i.exec(text.trim()) ?? []
  // A lone number that is long or has a label is a date or a hash; a post-release has no spelling as a label.
  const isStamp = !numbers.includes('.') && (label !== '' || numbers.length > 3)
  if (numbers === '' || isStamp || /^(post|x$)/i.test(label)) return undefined
  const unpadded = (part: string): string => part.replace(/^0+(?=\d+$)/, '')
  const core = [...numbers.split('.').map(unpadded), '0', '0'].slice(0, 3).join('.')
  const identifiers = label.split(/[._]/).filter(Boolean).map(unpadded).join('.')
  const spelling = `${v}${core}${identifiers && '-'}${identifiers}${build}`
  return toVersionOrNothing(spelling, scheme) && spelling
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

export function invalidVersion(text: string, fault: Fault, scheme: Scheme): Finding {
  const message = `${quote(text)} is not a ${scheme} version: ${describeFault(text, fault)}.`
  return refusal('invalid-version', message, spellingCures(text, scheme))
}

/** Reads a version that someone wrote, with or without the prefix of the series before it. */
export function readWritten(written: string, { prefix, scheme }: Series): Version | Finding {
  const text = written.startsWith(prefix) ? written.slice(prefix.length) : written
  const scanned = scanVersion(text, scheme)
  if (scanned instanceof Version) return scanned

  const finding = invalidVersion(text, scanned, scheme)
  const reading = guessReading(text, scheme)
  if (!reading?.prefix) return finding
  const write = `Write ${quote(reading.version.toString())}`
  if (!canStartTag(reading.prefix)) return { ...finding, cure: `${write}.` }
  const wholePrefix = written.slice(0, written.length - text.length) + reading.prefix
  const setPrefix = `this package's tags start so, set "tag-prefix" to ${quote(wholePrefix)}`
  if (reading.version.scheme !== scheme)
    return { ...finding, cure: `If ${setPrefix} and "scheme" to ${reading.version.scheme}.` }
  return { ...finding, cure: `${write}; or, if ${setPrefix}.` }
}
