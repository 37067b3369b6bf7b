// The constraints of phar-io/version, as PHIVE writes them (https://github.com/phar-io/version#version-constraints):
//
//   range       = alternative (("||" | "|") alternative)*
//   alternative = term (" " term)*
//   term        = ["=" | "<" | "<=" | ">" | ">=" | "~" | "^"] partial
//   partial     = [v] one to three numbers, with or without a label; `*` for a number only where there is no operator
//
// With no operator, `1.2` is `1.2.*`. After one, missing numbers are 0, and `~1.2` is `^1.2`.
//
// Prereleases: no opt-in, and `includePrerelease` changes nothing. `^` and `~` start at their version and shut out the
// prereleases of their end. Wildcards and bare partial versions look only at the numbers.
//
// Unlike phar-io/version: the comparisons that its README promises work, joined by spaces, and so do `^1` and `~1`.
// `^0.0.3` ends at 0.0.4. Labels are SemVer's, in SemVer's order, and equality ignores a `v` and build metadata.
// Spaces may surround a range. What is no version is refused: `1..2`, `1.*.3`, `1.2.3.4`, `01.2`, `1.2-`.
import { between, byPrecedence, comparator, compareWithSpan, type Comparator } from './alternative.js'
import { caretEndOf, LOWEST_LABEL, startOf, tildeEndOf } from './bound.js'
import { RangeFault } from './error.js'
import type { Grammar, Term } from './grammar.js'
import { isComplete, readPartial, type PartialSyntax } from './partial.js'
import { Scanner } from './scanner.js'
import { readSpacedTerms } from './separators.js'

const OPERATORS = ['=', '<', '<=', '>', '>=', '~', '^'] as const
/** `*` is a wildcard, or a partial version with no operator. */
type Operator = (typeof OPERATORS)[number] | '*'

const SYNTAX: PartialSyntax = { allowsV: true, wildcards: ['*'], allowsEarly: () => true }

function parse(text: string): Term<Operator>[][] {
  const scanner = new Scanner(text, /[ \t\n\r]/)
  const alternatives: Term<Operator>[][] = []
  do alternatives.push(readSpacedTerms(scanner, readTerm))
  while (scanner.take('||') || scanner.take('|'))
  return alternatives
}

function readTerm(scanner: Scanner): Term<Operator> {
  const operator = scanner.takeOperator(OPERATORS)
  scanner.refuseSpaceAfter(operator)
  const start = scanner.position
  const partial = readPartial(scanner, SYNTAX)
  if (operator === '') return { operator: isComplete(partial) ? '=' : '*', partial }
  if (partial.wildcards > 0) throw new RangeFault('misplaced-wildcard', start, 'a wildcard takes no operator')
  return { operator, partial }
}

function expandTerm({ operator, partial }: Term<Operator>): Comparator[] {
  switch (operator) {
    case '*':
      return partial.numbers.length === 0 ? [] : compareWithSpan('=', partial, LOWEST_LABEL)
    case '^':
      return between(startOf(partial), caretEndOf(partial))
    case '~':
      return between(startOf(partial), isComplete(partial) ? tildeEndOf(partial) : caretEndOf(partial))
    default:
      return [comparator(operator, startOf(partial))]
  }
}

export const pharIo: Grammar<Operator> = {
  parse,
  expand: (terms) => byPrecedence(terms.flatMap(expandTerm)),
}
