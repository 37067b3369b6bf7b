// What stands between two comparisons. A separator of another dialect is the commonest mistake, so each is named.
import { quote } from '../text/quote.js'
import { RangeFault } from './error.js'
import { OPERATOR_CHARACTER, type Scanner } from './scanner.js'

const FOREIGN_AND = [',', ';', '&&', 'and ']

function refuseForeignSeparator(scanner: Scanner, own: 'a space' | 'a comma'): void {
  const foreign = FOREIGN_AND.find((separator) => scanner.sees(separator))
  if (foreign !== undefined) {
    const cause = `comparisons are joined by ${own}, not by ${quote(foreign.trim())}`
    throw new RangeFault('wrong-separator', scanner.position, cause)
  }
  if (scanner.sees('-'))
    throw scanner.faultHere('misplaced-hyphen', 'makes a hyphen range, and the dialect has none: use ">=" and "<="')
}

/** The fault of what follows a version with no separator before it. */
function missingSeparator(scanner: Scanner, name: string, separator: string): RangeFault {
  const { text, position } = scanner
  const isOperator = OPERATOR_CHARACTER.test(scanner.peek())
  if (!isOperator && !(scanner.followsSpace() && /\d/.test(scanner.peek())))
    return scanner.faultHere('unexpected-character', 'does not belong after a version')
  // Two bare versions side by side may have been meant as alternatives.
  const mended = isOperator
    ? scanner.replaced(text.slice(0, position).trimEnd().length, position, separator)
    : undefined
  return scanner.faultHere('missing-separator', `starts a comparison with no ${name} before it`, mended)
}

/** After a comparison, in a dialect that joins them with spaces: whether the alternative has another one. */
export function continuesAfterSpace(scanner: Scanner): boolean {
  scanner.skipSpaces()
  if (scanner.atEnd() || scanner.sees('|')) return false
  refuseForeignSeparator(scanner, 'a space')
  if (!scanner.followsSpace()) throw missingSeparator(scanner, 'space', ' ')
  return true
}

/** After a comparison, in a dialect that joins them with commas and has no alternatives: whether another follows. */
function continuesAfterComma(scanner: Scanner): boolean {
  scanner.skipSpaces()
  if (scanner.atEnd()) return false
  if (scanner.take(',')) return true
  if (scanner.sees('|')) throw scanner.faultHere('wrong-separator', 'starts an alternative, and the dialect has none')
  refuseForeignSeparator(scanner, 'a comma')
  throw missingSeparator(scanner, 'comma', ', ')
}

/** One or more terms, joined by spaces, up to the end of the alternative. */
export function readSpacedTerms<Term>(scanner: Scanner, readTerm: (scanner: Scanner) => Term): Term[] {
  scanner.skipSpaces()
  const terms = [readTerm(scanner)]
  while (continuesAfterSpace(scanner)) terms.push(readTerm(scanner))
  return terms
}

/** One or more terms, joined by commas, up to the end of the text. */
export function readCommaTerms<Term>(scanner: Scanner, readTerm: (scanner: Scanner) => Term): Term[] {
  const terms: Term[] = []
  do {
    scanner.skipSpaces()
    terms.push(readTerm(scanner))
  } while (continuesAfterComma(scanner))
  return terms
}

/** After an alternative, in a dialect that parts them with `||` only: whether another follows. */
export function continuesAfterBars(scanner: Scanner): boolean {
  if (scanner.atEnd()) return false
  if (scanner.take('||')) return true
  const { position } = scanner
  const cause = 'alternatives are parted by "||", not by "|"'
  throw new RangeFault('wrong-separator', position, cause, scanner.replaced(position, position, '|'))
}
