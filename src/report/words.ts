// What the files of this folder share. Each gives the words for some kinds of finding.
import type { Origin } from '../rules/series.js'
import { quote } from '../text/quote.js'

export interface Words {
  readonly message: string
  /** It may be left for the advice to give, when it is only to choose another version. */
  readonly cure: string
  /** The cure is likelier than choosing another version, and so comes before the advice. */
  readonly leads?: boolean
  readonly file?: string | undefined
  readonly line?: number | undefined
}

export function sentences(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(' ')
}

/** A full stop inside quotes ends no sentence. */
export function splitSentences(text: string): string[] {
  const parts = ['']
  for (const [piece] of text.matchAll(/"(?:\\"|[^"])*"|\. (?=[A-Z"])|[^".]+|./gs)) {
    parts.push((parts.pop() ?? '') + (piece === '. ' ? '.' : piece))
    if (piece === '. ') parts.push('')
  }
  return parts.filter(Boolean)
}

export function describeOrigin(origin: Origin): string {
  if (origin.kind === 'file') return `${origin.file}, line ${origin.line}`
  if (origin.kind === 'input') return 'the "version" input'
  return `the ${origin.kind === 'tag' ? 'tag' : 'draft release'} ${quote(origin.tag)}`
}
