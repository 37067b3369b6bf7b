// npm's ranges (https://github.com/npm/node-semver#ranges):
//
//   range       = alternative ("||" alternative)*
//   alternative = partial " - " partial | term (" " term)* | nothing
//   term        = ["=" | "<" | "<=" | ">" | ">=" | "~" | "~>" | "^"] [" "] partial
//   partial     = [v] one to three numbers or wildcards (x, X, *); a label only after three
//
// Prereleases: one passes only if a bound of the same alternative is a prerelease of the same x.y.z.
// `includePrerelease` drops that condition, and moves the lower ends that come from a partial version or from the
// left of a hyphen down to their lowest prerelease.
//
// Unlike node-semver: `*` does not erase the other alternatives, and numbers have any size. What it reads only by
// accident is refused: `==1.2`, `~=1.2`, `~ >1.2`, `1.2.3*`, `^1.x.3`.
import {
  between,
  byPrecedence,
  comparator,
  compareWithSpan,
  withPrereleaseOptIn,
  type Comparator,
} from './alternative.js'
import { caretEndOf, LOWEST_LABEL, startOf, tildeEndOf } from './bound.js'
import { RangeFault } from './error.js'
import type { Grammar, Term } from './grammar.js'
import { isComplete, readPartial, type PartialSyntax } from './partial.js'
import { Scanner } from './scanner.js'
import { continuesAfterBars, continuesAfterSpace } from './separators.js'

const OPERATORS = ['=', '<', '<=', '>', '>=', '~', '~>', '^'] as const
/** `from` is the left end of a hyphen range. Its right end is a plain `<=`. */
type Operator = (typeof OPERATORS)[number] | 'from'

const SYNTAX: PartialSyntax = {
  allowsV: true,
  wildcards: ['x', 'X', '*'],
  allowsEarly: (sign, parts) => sign === '+' || parts === 3,
}

function parse(text: string): Term<Operator>[][] {
  const scanner = new Scanner(text, /\s/)
  const alternatives: Term<Operator>[][] = []
  do alternatives.push(readAlternative(scanner))
  while (continuesAfterBars(scanner))
  return alternatives
}

function readAlternative(scanner: Scanner): Term<Operator>[] {
  const terms: Term<Operator>[] = []
  scanner.skipSpaces()
  if (scanner.atEnd() || scanner.sees('||')) return terms
  do {
    const operator = scanner.takeOperator(OPERATORS)
    scanner.skipSpaces()
    const partial = readPartial(scanner, SYNTAX)
    scanner.skipSpaces()
    if (scanner.sees('-')) {
      if (operator !== '' || terms.length > 0) throw crowdedHyphen(scanner)
      return [{ operator: 'from', partial }, readRightEnd(scanner)]
    }
    terms.push({ operator: operator || '=', partial })
  } while (continuesAfterSpace(scanner))
  return terms
}

function readRightEnd(scanner: Scanner): Term<Operator> {
  const hyphen = scanner.position
  scanner.take('-')
  if (!scanner.skipSpaces() && !scanner.atEnd()) {
    const cause = 'a hyphen range needs a space on each side of its "-"'
    throw new RangeFault('misplaced-hyphen', hyphen, cause, scanner.replaced(hyphen, hyphen + 1, '- '))
  }
  const partial = readPartial(scanner, SYNTAX)
  scanner.skipSpaces()
  if (scanner.sees('-') || continuesAfterSpace(scanner)) throw crowdedHyphen(scanner)
  return { operator: '<=', partial }
}

function crowdedHyphen({ position }: Scanner): RangeFault {
  return new RangeFault('misplaced-hyphen', position, 'a hyphen range takes no operator and no further comparison')
}

function expandTerm({ operator, partial }: Term<Operator>, includePrerelease: boolean): Comparator[] {
  // Nothing lies above or below `*`, and any other comparison with it holds.
  if (partial.numbers.length === 0)
    return operator === '<' || operator === '>' ? [comparator('<', startOf(partial, LOWEST_LABEL))] : []

  // A label after a wildcard (`1.2.x-rc.1`) is legal, and means nothing.
  const impliedLabel = includePrerelease ? LOWEST_LABEL : ''
  const start = isComplete(partial) ? startOf(partial) : startOf(partial, impliedLabel)
  switch (operator) {
    case '^':
      return between(start, caretEndOf(partial))
    case '~':
    case '~>':
      return between(start, tildeEndOf(partial))
    case 'from':
      return [comparator('>=', startOf(partial, start.label || impliedLabel))]
    default:
      return isComplete(partial) ? [comparator(operator, start)] : compareWithSpan(operator, partial, impliedLabel)
  }
}

/** npm defines `*` as `>=0.0.0`, and so lets neither stand in the way of a prerelease of 0.0.0. */
function isAnyVersion({ relation, bound }: Comparator): boolean {
  return relation === '>=' && bound.label === '' && bound.core.original === '0.0.0'
}

export const npm: Grammar<Operator> = {
  parse,
  expand(terms, includePrerelease) {
    const comparators = terms.flatMap((term) => expandTerm(term, includePrerelease))
    if (includePrerelease) return byPrecedence(comparators)
    return withPrereleaseOptIn(comparators.filter((each) => !isAnyVersion(each)))
  },
}
