import { listOf } from '../text/choices.js'
import { quote } from '../text/quote.js'
import { RangeFault, type RangeErrorKind } from './error.js'

/** Every character that some dialect builds an operator from, so that a foreign operator is reported whole. */
export const OPERATOR_CHARACTER = /[<>=!~^]/

/** Slips that can mean only one thing. */
const MEANT_OPERATOR: ReadonlyMap<string, string> = new Map([
  ['=>', '>='],
  ['=<', '<='],
  ['>==', '>='],
  ['<==', '<='],
  ['==', '='],
  ['===', '='],
  ['!==', '!='],
  ['<>', '!='],
  ['!', '!='],
])

/** A place in the text of a range. It only moves to the right. */
export class Scanner {
  position = 0

  /** @param space One character of what the dialect takes for white space. */
  constructor(
    readonly text: string,
    private readonly space: RegExp,
  ) {}

  /** The character at the position, or the empty string at the end. */
  peek(): string {
    return this.text.charAt(this.position)
  }

  atEnd(): boolean {
    return this.position === this.text.length
  }

  sees(word: string): boolean {
    return this.text.startsWith(word, this.position)
  }

  take(word: string): boolean {
    const isThere = this.sees(word)
    if (isThere) this.position += word.length
    return isThere
  }

  takeWhile(character: RegExp): string {
    const start = this.position
    while (character.test(this.peek())) this.position++
    return this.text.slice(start, this.position)
  }

  /** Whether there were any. */
  skipSpaces(): boolean {
    return this.takeWhile(this.space) !== ''
  }

  followsSpace(): boolean {
    return this.space.test(this.text.charAt(this.position - 1))
  }

  /** One of `operators`, or the empty string when no operator stands here. */
  takeOperator<Operator extends string>(operators: readonly Operator[]): Operator | '' {
    const start = this.position
    const written = this.takeWhile(OPERATOR_CHARACTER)
    if (written === '') return ''
    const operator = operators.find((known) => known === written)
    if (operator !== undefined) return operator

    const meant = operators.find((known) => known === MEANT_OPERATOR.get(written))
    const cause = `${quote(written)} is not one of its operators (${listOf(operators, 'and')})`
    throw new RangeFault('unknown-operator', start, cause, meant && this.replaced(start, this.position, meant))
  }

  /** For an operator that must touch its version. */
  refuseSpaceAfter(operator: string): void {
    const start = this.position
    if (!this.skipSpaces() || this.atEnd()) return
    const cause = `no space may follow ${quote(operator)}`
    throw new RangeFault('unexpected-character', start, cause, this.replaced(start, this.position, ''))
  }

  /** The text, with what stands from `start` up to `end` replaced. */
  replaced(start: number, end: number, replacement: string): string {
    return this.text.slice(0, start) + replacement + this.text.slice(end)
  }

  /** A fault of the character at the position: `"_" (character 6) does not belong there`. */
  faultHere(kind: RangeErrorKind, predicate: string, mended?: string): RangeFault {
    const character = String.fromCodePoint(this.text.codePointAt(this.position) ?? 0)
    const subject = `${quote(character)} (character ${this.position + 1})`
    return /\p{Cc}/u.test(character)
      ? new RangeFault('control-character', this.position, `${subject} is a control character`)
      : new RangeFault(kind, this.position, `${subject} ${predicate}`, mended)
  }
}
