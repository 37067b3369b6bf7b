// Cargo's version requirements (https://doc.rust-lang.org/cargo/reference/specifying-dependencies.html):
//
//   range   = wildcard | term ("," term)*
//   term    = ["=" | "<" | "<=" | ">" | ">=" | "~" | "^"] [" "] partial
//   partial = a number, then up to two numbers or wildcards (*, x, X); a label only after three numbers
//
// A bare version is a caret range, unless it has a wildcard.
//
// Prereleases: one passes only if a bound of the list is a prerelease of the same x.y.z. `includePrerelease` drops
// that condition; an implied upper end still shuts out its own prereleases.
//
// Unlike the `semver` crate: a shorthand treats prereleases as its documented long form does (`>=1.2` is `>=1.2.0`),
// numbers have any size, and a list may have more than 32 terms.
import {
  between,
  byPrecedence,
  comparator,
  compareWithSpan,
  withPrereleaseOptIn,
  type Comparator,
} from './alternative.js'
import { caretEndOf, startOf, tildeEndOf } from './bound.js'
import { RangeFault } from './error.js'
import type { Grammar, Term } from './grammar.js'
import { isComplete, readPartial, type PartialSyntax } from './partial.js'
import { Scanner } from './scanner.js'
import { readCommaTerms } from './separators.js'

const OPERATORS = ['=', '<', '<=', '>', '>=', '~', '^'] as const
type Operator = (typeof OPERATORS)[number]

const SYNTAX: PartialSyntax = { allowsV: false, wildcards: ['*', 'x', 'X'], allowsEarly: () => false }
const ANY_VERSION = /^ *[*xX] *$/

function parse(text: string): Term<Operator>[][] {
  return [ANY_VERSION.test(text) ? [] : readCommaTerms(new Scanner(text, / /), readTerm)]
}

function readTerm(scanner: Scanner): Term<Operator> {
  const operator = scanner.takeOperator(OPERATORS)
  scanner.skipSpaces()
  const start = scanner.position
  const partial = readPartial(scanner, SYNTAX)
  if (partial.numbers.length === 0)
    throw new RangeFault('misplaced-wildcard', start, 'a wildcard for the major number must be the whole range')
  return { operator: operator || (partial.wildcards > 0 ? '=' : '^'), partial }
}

function expandTerm({ operator, partial }: Term<Operator>): Comparator[] {
  if (operator === '^') return between(startOf(partial), caretEndOf(partial))
  if (operator === '~') return between(startOf(partial), tildeEndOf(partial))
  return isComplete(partial) ? [comparator(operator, startOf(partial))] : compareWithSpan(operator, partial, '')
}

export const cargo: Grammar<Operator> = {
  parse,
  expand(terms, includePrerelease) {
    const comparators = terms.flatMap(expandTerm)
    return includePrerelease ? byPrecedence(comparators) : withPrereleaseOptIn(comparators)
  },
}
