// Versions as projects write them outside SemVer: CalVer, two or four numbers, RubyGems and Maven labels.
//
//   version = [v] digits ("." digits)+ [["-" | "." | "~"] label] ["+" label]
//   label   = letters and digits, parted by ".", "-" or "_"
//
// Underscores may stand for all the dots between the numbers, and then also start the label: 8_21_0, 9_6_BETA1.
// A label is ranked by its runs of letters and of digits, so case and separators make no difference. As in Maven,
// Final, GA and RELEASE mean the bare number, CR means RC, and SP1 (or post1) is a stable version after the number.
// Build metadata is ranked by its runs too, and breaks ties.
import { codeAt, DOT, HYPHEN, isDigit, isLetter, PLUS, startOfNumbers, UNDERSCORE } from './characters.js'
import { fault, type Fault } from './error.js'
import { toInteger, type Integer } from './integer.js'
import { endOfLabel, runsOf } from './label.js'
import { rankedVersion, STABLE_LABEL, type Token, type Version } from './version.js'

const TILDE = 0x7e
/** After dots, others such as `_p1` and `_git` most often mark what follows the release. */
const UNDERSCORED_LABEL = /^_(?:alpha|beta|pre|rc)/i
const BARE_NUMBER: readonly Token[] = ['final', 'ga', 'release']
const AFTER_NUMBER: readonly Token[] = ['sp', 'post']
/** These rank below the end of a label, so rc1-SNAPSHOT comes before rc1. */
const UNFINISHED: ReadonlyMap<string, Token> = new Map([
  ['dev', -3],
  ['snapshot', -2],
])

export function scanLoose(text: string): Version | Fault {
  const numbers: Integer[] = []
  let at = startOfNumbers(text)
  let separator: number | undefined
  for (;;) {
    const start = at
    while (isDigit(codeAt(text, at))) at++
    if (at === start) return fault(at < text.length ? 'unexpected-character' : 'missing-number', at, 'major number')
    numbers.push(toInteger(text.slice(start, at)))
    const code = codeAt(text, at)
    separator ??= code === UNDERSCORE ? UNDERSCORE : DOT
    if (!isDigit(codeAt(text, at + 1)) || (code !== separator && code !== DOT)) break
    if (code !== separator) return fault('unexpected-character', at, 'patch number')
    at++
  }
  if (numbers.length < 2) return fault('missing-number', at, 'minor number')

  let prerelease = ''
  const next = codeAt(text, at)
  const isParted = next === HYPHEN || next === DOT || next === TILDE || next === separator
  if (isParted || isLetter(next) || (next === UNDERSCORE && UNDERSCORED_LABEL.test(text.slice(at)))) {
    const start = isLetter(next) ? at : at + 1
    const end = endOfLabel(text, start, 'prerelease label')
    if (typeof end !== 'number') return end
    prerelease = text.slice(start, end)
    at = end
  }
  let build = ''
  if (codeAt(text, at) === PLUS) {
    const end = endOfLabel(text, at + 1, 'build metadata')
    if (typeof end !== 'number') return end
    build = text.slice(at + 1)
  } else if (at < text.length) {
    return fault('unexpected-character', at, numbers.length === 2 ? 'minor number' : 'patch number')
  }

  const label = labelKey(prerelease)
  const isStable = label[0] === STABLE_LABEL[0] && !label.some(isUnfinished)
  return rankedVersion('loose', text, isStable ? '' : prerelease, build, {
    epoch: 0,
    numbers,
    label,
    build: runsOf(build),
  })
}

function isUnfinished(token: Token): boolean {
  return typeof token === 'number' && token < 0
}

function labelKey(label: string): readonly Token[] {
  if (label === '') return STABLE_LABEL
  const runs = runsOf(label).map((run) => UNFINISHED.get(String(run)) ?? (run === 'cr' ? 'rc' : run))
  const rest = BARE_NUMBER.includes(runs[0] ?? '') ? runs.slice(1) : runs
  // With other words after them these are labels like any: release-candidate, post-review.
  const after = AFTER_NUMBER.includes(rest[0] ?? '') ? rest.slice(1) : rest
  const isAtNumber =
    after === rest ? rest !== runs && rest.every(isUnfinished) : after.every((run) => typeof run !== 'string')
  return isAtNumber ? [...STABLE_LABEL, ...rest] : runs
}
