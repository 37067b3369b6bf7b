// The constraints of hashicorp/go-version, as Terraform writes them (https://github.com/hashicorp/go-version):
//
//   range   = term ("," term)*
//   term    = ["=" | "!=" | "<" | "<=" | ">" | ">=" | "~>"] [" "] partial
//   partial = [v] one to three numbers, with or without a label; missing numbers are 0
//
// Prereleases: each term decides alone. All but `=` and `!=` admit one only if their own bound is a prerelease of the
// same x.y.z. `includePrerelease` drops that condition; the end of `~>` still shuts out its own prereleases.
// Either way, `~>` with a prerelease admits no stable version.
//
// Unlike go-version: labels are ordered as SemVer says, numbers have any size, and a bound that is not SemVer is
// refused: `1.2.3-`, `01.2.3`, `1.0beta`, four numbers.
import { compareCores } from '../version/compare.js'
import type { Version } from '../version/version.js'
import { between, comparator, type Comparator } from './alternative.js'
import { endOf, startOf } from './bound.js'
import type { Grammar, Term } from './grammar.js'
import { readPartial, type PartialSyntax } from './partial.js'
import { Scanner } from './scanner.js'
import { readCommaTerms } from './separators.js'

const OPERATORS = ['=', '!=', '<', '<=', '>', '>=', '~>'] as const
type Operator = (typeof OPERATORS)[number]

const SYNTAX: PartialSyntax = { allowsV: true, wildcards: [], allowsEarly: () => true }

function parse(text: string): Term<Operator>[][] {
  return [readCommaTerms(new Scanner(text, /[ \t\n\f\r]/), readTerm)]
}

function readTerm(scanner: Scanner): Term<Operator> {
  const operator = scanner.takeOperator(OPERATORS) || '='
  scanner.skipSpaces()
  return { operator, partial: readPartial(scanner, SYNTAX) }
}

function expandTerm({ operator, partial }: Term<Operator>): Comparator[] {
  const start = startOf(partial)
  if (operator !== '~>') return [comparator(operator, start)]
  // Only the last number written may rise: `~> 1.2` ends at 2.0.0-0, and `~> 1` has no end.
  const fixed = partial.numbers.length - 1
  return fixed === 0 ? [comparator('>=', start)] : between(start, endOf(partial, fixed))
}

/** The one x.y.z whose prereleases every term lets through, if there is one. `undefined` when no term minds. */
function agreedPrereleases(terms: readonly Term<Operator>[]): Version[] | undefined {
  const bounds = terms
    .filter(({ operator }) => operator !== '=' && operator !== '!=')
    .map(({ partial }) => startOf(partial))
  const core = bounds[0]?.core
  if (core === undefined) return undefined
  return bounds.every((bound) => bound.label !== '' && compareCores(bound.core, core) === 0) ? [core] : []
}

export const goVersion: Grammar<Operator> = {
  parse,
  expand: (terms, includePrerelease) => ({
    comparators: terms.flatMap(expandTerm),
    prereleasesOf: includePrerelease ? undefined : agreedPrereleases(terms),
    admitsStable: !terms.some(({ operator, partial }) => operator === '~>' && partial.label !== ''),
  }),
}
