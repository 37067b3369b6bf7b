// Labels as `loose` and `natural` have them: letters and digits, parted by ".", "-" or "_".
import { codeAt, DOT, HYPHEN, isDigit, isLetter, PLUS, UNDERSCORE } from './characters.js'
import { fault, type Fault, type VersionPart } from './error.js'
import { toInteger } from './integer.js'
import type { Token } from './version.js'

/** @internal */
export function endOfLabel(text: string, start: number, part: VersionPart): number | Fault {
  let hasRun = false
  for (let at = start; ; at++) {
    const code = codeAt(text, at)
    if (isDigit(code) || isLetter(code)) hasRun = true
    else if (code === HYPHEN || code === UNDERSCORE) continue
    else if (code >= 0 && code !== DOT && !(code === PLUS && part !== 'build metadata'))
      return fault('unexpected-character', at, part)
    else if (!hasRun) return fault('empty-identifier', at, part)
    else if (code === DOT) hasRun = false
    else return at
  }
}

/** @internal The runs of digits, as numbers, and of letters, in lower case. */
export function runsOf(label: string): Token[] {
  const runs = label.toLowerCase().match(/\d+|[a-z]+/g) ?? []
  return runs.map((run) => (isDigit(run.charCodeAt(0)) ? toInteger(run) : run))
}
