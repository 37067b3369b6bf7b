// Versions in which a label most often comes after the release: one number, a date, a letter, a revision.
//
//   version = [v] numbers [["-" | "." | "_" | "~"] label] ["+" label]
//   numbers = digits ("." digits)* | digits ("_" digits)+ | year ("-" digits)+ ("." digits)*
//
// A label is ranked by its runs of letters and of digits, above the bare numbers: 3.7 < 3.7a < 3.7.1. A prerelease's
// word ranks below the end of a label, wherever it stands: 7.3.0 < 7.3.0p0-rc1 < 7.3.0p0. Build metadata breaks ties.
import { codeAt, isLetter, PLUS, startOfNumbers } from './characters.js'
import { fault, type Fault } from './error.js'
import { toInteger } from './integer.js'
import { endOfLabel, runsOf } from './label.js'
import { numbersIn, rankedVersion, STABLE_LABEL, type Token, type Version } from './version.js'

const PRERELEASE_WORD =
  /(?<![a-z])(?:alpha|beta|rc|cr|pre|preview|dev|snapshot|nightly|canary|next|milestone)(?![a-z])/i
/** All of a label, or all before a prerelease's word: b1, M1-SNAPSHOT. With more digits, b123456 is a commit's hash. */
const SHORT_PRERELEASE = /^[-._]*[abm][-._]*0*\d{1,5}[-._]*$/i
/** What stands in a key before a prerelease's word. The end of a key ranks as -1. */
const BELOW_END = -2
/** Words that say "released", as Maven and Python have them, and the time of day. */
const NO_REVISION = /^(?:(?:final|ga|release|sp|post)[-._\d]*)+$|^t\d[-._\d]*z?$/i

/** Where the prerelease's part of a label starts, or -1. */
function startOfPrerelease(label: string): number {
  const word = label.search(PRERELEASE_WORD)
  return SHORT_PRERELEASE.test(word < 0 ? label : label.slice(0, word)) ? 0 : word
}

function labelKey(label: string, start: number): readonly Token[] {
  if (start < 0) return [...STABLE_LABEL, ...runsOf(label)]
  const marked = runsOf(label.slice(start)).flatMap((run, index) =>
    index === 0 || PRERELEASE_WORD.test(String(run)) ? [BELOW_END, run] : [run],
  )
  return [...STABLE_LABEL, ...runsOf(label.slice(0, start)), ...marked]
}

/** @internal */
export function scanNatural(text: string): Version | Fault {
  let at = startOfNumbers(text)
  const written = numbersIn(text.slice(at), 'natural')
  if (written === '') return fault(at < text.length ? 'unexpected-character' : 'missing-number', at, 'major number')
  const numbers = written.split(/[-._]/).map(toInteger)
  at += written.length

  let label = ''
  if (at < text.length && codeAt(text, at) !== PLUS) {
    const start = '-._~'.includes(text.charAt(at)) ? at + 1 : at
    if (start === at && !isLetter(codeAt(text, at)))
      return fault(
        'unexpected-character',
        at,
        numbers.length > 2 ? 'patch number' : numbers.length > 1 ? 'minor number' : 'major number',
      )
    const end = endOfLabel(text, start, 'label')
    if (typeof end !== 'number') return end
    label = text.slice(start, end)
    at = end
  }
  const end = at < text.length ? endOfLabel(text, at + 1, 'build metadata') : at
  if (typeof end !== 'number') return end
  const build = text.slice(at + 1)

  const start = startOfPrerelease(label)
  const rank = { epoch: 0, numbers, label: labelKey(label, start), build: runsOf(build) }
  return rankedVersion('natural', text, start < 0 ? '' : label, build, rank)
}

/** @internal How a `natural` version is spelt. */
export interface NaturalShape {
  /** `number` for 62, 2026c and 1502.v5c95e; `date` for 2025-11-05; else `dotted`. */
  readonly form: 'number' | 'date' | 'dotted'
  /** What follows the numbers, as written, without build metadata. */
  readonly label: string
  /** The label, unless it is a prerelease's, a time of day, or a word such as Final or SP1. */
  readonly revision: string
}

/** @internal */
export function naturalShape(version: Version): NaturalShape {
  const [text = ''] = version.toString().split('+')
  const numbers = numbersIn(text, 'natural')
  const label = text.slice(numbers.length).replace(/^[-._~]/, '')
  return {
    form: numbers.includes('-') ? 'date' : /[._]/.test(numbers) ? 'dotted' : 'number',
    label,
    revision: version.isPrerelease || NO_REVISION.test(label) ? '' : label,
  }
}

/** @internal The text of the release that a `natural` version is or leads to: 7.3.0p0 for v7.3.0p0-rc1+b7. */
export function withoutPrerelease(version: Version): string {
  const [text = ''] = version.toString().split('+')
  const { prerelease } = version
  if (prerelease === '') return text
  return text.slice(0, text.length - prerelease.length + startOfPrerelease(prerelease)).replace(/[-._~]+$/, '')
}
