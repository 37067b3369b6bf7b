import { quote } from '../text/quote.js'
import type { Dialect } from './dialect.js'

export type RangeErrorKind =
  | 'empty'
  | 'too-long'
  | 'control-character'
  | 'unexpected-character'
  | 'unknown-operator'
  | 'repeated-operator'
  | 'missing-version'
  | 'missing-number'
  | 'not-a-number'
  | 'extra-number'
  | 'leading-zero'
  | 'empty-identifier'
  | 'misplaced-label'
  | 'misplaced-wildcard'
  | 'misplaced-hyphen'
  | 'missing-separator'
  | 'wrong-separator'

/** @internal Why a parser gave up. Its message is the cause alone, as a clause: "the minor number is missing". */
export class RangeFault extends Error {
  constructor(
    readonly kind: RangeErrorKind,
    readonly position: number,
    cause: string,
    /** The whole text with this one mistake put right, when what was meant is certain. */
    readonly mended?: string,
  ) {
    super(cause)
  }
}

/** A text that is no range of its dialect. */
export class RangeSyntaxError extends Error {
  override readonly name = 'RangeSyntaxError'
  readonly kind: RangeErrorKind
  /** The index in the text, from 0, at which reading stopped. */
  readonly position: number

  /** @internal */
  constructor(text: string, dialect: Dialect, fault: RangeFault, spelling?: string) {
    const cure = spelling === undefined ? '' : ` Write ${quote(spelling)}.`
    super(`${quote(text)} is not a valid ${dialect} range: ${fault.message}.${cure}`)
    this.kind = fault.kind
    this.position = fault.position
  }
}
