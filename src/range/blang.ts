// The ranges of blang/semver (https://github.com/blang/semver#ranges):
//
//   range       = alternative (" || " alternative)*
//   alternative = term (" " term)*
//   term        = ["=" | "==" | "!=" | "<" | "<=" | ">" | ">="] [" "] version | "!" version
//   version     = a whole SemVer version, or one that ends in wildcards: 1.x, 1.x.x, 1.2.x
//
// Prereleases: precedence and nothing else, so `1.x` admits 2.0.0-alpha. `includePrerelease` changes nothing.
//
// Unlike blang/semver: `1.x.x` is `1.x`, an `x` in a label is a letter, and numbers have any size. What it misreads is
// refused: `!=1.2.x`, `^1.x`, `>=1.2.x-rc`, `! 1.0.0`, `1.0.0 - 2.0.0`, an empty alternative.
import { quote } from '../text/quote.js'
import { byPrecedence, comparator, compareWithSpan, type Comparator, type Relation } from './alternative.js'
import { endOf, startOf } from './bound.js'
import { RangeFault } from './error.js'
import type { Grammar, Term } from './grammar.js'
import { isComplete, readPartial, type PartialSyntax } from './partial.js'
import { Scanner } from './scanner.js'
import { continuesAfterBars, readSpacedTerms } from './separators.js'

const OPERATORS = ['=', '==', '!=', '!', '<', '<=', '>', '>='] as const
const SYNTAX: PartialSyntax = { allowsV: false, wildcards: ['x'], allowsEarly: () => false }

function parse(text: string): Term<Relation>[][] {
  const scanner = new Scanner(text, / /)
  const alternatives: Term<Relation>[][] = []
  do alternatives.push(readSpacedTerms(scanner, readTerm))
  while (continuesAfterSpacedBars(scanner))
  return alternatives
}

function continuesAfterSpacedBars(scanner: Scanner): boolean {
  const start = scanner.position
  const hasSpaceBefore = scanner.followsSpace()
  if (!continuesAfterBars(scanner)) return false
  const hasSpaceAfter = scanner.skipSpaces() || scanner.atEnd()
  if (hasSpaceBefore && hasSpaceAfter) return true
  const mended = scanner.replaced(start, scanner.position, hasSpaceBefore ? '|| ' : ' || ')
  throw new RangeFault('missing-separator', start, '"||" needs a space on each side', mended)
}

function readRelation(scanner: Scanner): Relation {
  const operator = scanner.takeOperator(OPERATORS)
  if (operator === '!') {
    scanner.refuseSpaceAfter(operator)
    return '!='
  }
  scanner.skipSpaces()
  return operator === '' || operator === '==' ? '=' : operator
}

function readTerm(scanner: Scanner): Term<Relation> {
  const operator = readRelation(scanner)
  const start = scanner.position
  const partial = readPartial(scanner, SYNTAX)
  if (isComplete(partial)) return { operator, partial }

  if (partial.numbers.length === 0)
    throw new RangeFault('misplaced-wildcard', start, 'the major number cannot be a wildcard')
  if (partial.wildcards === 0) {
    const [whole, wild] = [startOf(partial).core.original, `${partial.numbers.join('.')}.x`]
    const cause = `a version needs three numbers (${quote(whole)}) or a wildcard (${quote(wild)})`
    throw new RangeFault('missing-number', scanner.position, cause)
  }
  if (operator === '!=') {
    const [below, above] = [startOf(partial).core.original, endOf(partial).core.original]
    const cause = `a wildcard cannot be excluded: use the alternatives ${quote(`<${below}`)} and ${quote(`>=${above}`)}`
    throw new RangeFault('misplaced-wildcard', start, cause)
  }
  return { operator, partial }
}

function expandTerm({ operator, partial }: Term<Relation>): Comparator[] {
  if (isComplete(partial) || operator === '!=') return [comparator(operator, startOf(partial))]
  // Both ends of a wildcard are releases: `1.x` is `>=1.0.0 <2.0.0`.
  return compareWithSpan(operator, partial, '', '')
}

export const blang: Grammar<Relation> = {
  parse,
  expand: (terms) => byPrecedence(terms.flatMap(expandTerm)),
}
