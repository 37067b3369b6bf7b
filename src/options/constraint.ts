// Reading `constraint`. The check loads this file, and with it the five parsers, only when there is one.
import type { Dialect } from '../range/dialect.js'
import { RangeSyntaxError } from '../range/error.js'
import { dialectsThatRead, parseRange } from '../range/parse.js'
import type { Range } from '../range/range.js'
import { listOf } from '../text/choices.js'
import { quote } from '../text/quote.js'
import { InputError } from './error.js'

/** For a range that its dialect refused: a sentence on the dialects that read it, and the `setting` that picks one. */
export function dialectHint(text: string, setting: string): string | undefined {
  const others = dialectsThatRead(text)
  return others.length === 0
    ? undefined
    : `It is a valid range for ${listOf(others, 'and')}: if that is meant, set ${setting}.`
}

export function readConstraint(text: string, dialect: Dialect): Range {
  // To npm an empty alternative is any version, but here it is what `$A || $B` becomes when one is unset.
  if (text.includes('||') && text.split('||').some((alternative) => alternative.trim() === '')) {
    throw new InputError(
      `"constraint" is ${quote(text)}, which has nothing on one side of a "||".`,
      'Fill that side in, or remove the "||".',
    )
  }
  try {
    return parseRange(text, { dialect })
  } catch (error) {
    if (!(error instanceof RangeSyntaxError)) throw error
    throw new InputError(
      `"constraint" cannot be read. ${error.message}`,
      dialectHint(text, '"constraint-dialect"') ?? 'Correct the range.',
    )
  }
}
