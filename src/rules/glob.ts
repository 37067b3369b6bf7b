// Globs over tag names. `*` is any run of characters, `/` included, and `?` is one character. All else is literal.
import { Halted } from './finding.js'

/** Each glob with a wildcard is tried on every name. The others are looked up, so there may be any number of those. */
const MOST_WILDCARDS = 1000

export function limitWildcards(count: number): void {
  if (count > MOST_WILDCARDS) throw new Halted({ id: 'error', why: 'too-many-globs', limit: MOST_WILDCARDS })
}

/** A name that lacks the longest of a glob's literal pieces cannot match, and that is far sooner told. */
export function longestOf(pieces: readonly string[]): string {
  return pieces.reduce((longest, piece) => (piece.length > longest.length ? piece : longest), '')
}

/** Whether `piece`, which holds no `*`, matches at `start`. */
function matchesAt(piece: readonly string[], name: readonly string[], start: number): boolean {
  return piece.every((character, index) => character === '?' || character === name[start + index])
}

/** Each piece between two stars takes the first place where it fits. That is always right, so nothing backtracks. */
function matchesPieces([first = [], ...rest]: readonly (readonly string[])[], name: readonly string[]): boolean {
  const last = rest.pop()
  if (last === undefined) return first.length === name.length && matchesAt(first, name, 0)
  const end = name.length - last.length
  if (first.length > end || !matchesAt(first, name, 0) || !matchesAt(last, name, end)) return false
  let at = first.length
  for (const piece of rest) {
    while (at + piece.length <= end && !matchesAt(piece, name, at)) at++
    at += piece.length
    if (at > end) return false
  }
  return true
}

/** A test for names that match any of the globs. */
export function globMatcher(globs: readonly string[]): (name: string) => boolean {
  const literals = new Set(globs)
  const wildcards = [...literals].filter((glob) => /[*?]/.test(glob))
  limitWildcards(wildcards.length)
  const patterns = wildcards.map((glob) => ({
    needed: longestOf(glob.split(/[*?]/)),
    pieces: glob.split('*').map((piece) => Array.from(piece)),
  }))
  if (wildcards.length === 0) return (name) => literals.has(name)
  // Most names match none, and one search for all the needed pieces tells that.
  const anyNeeded = new RegExp(patterns.map(({ needed }) => needed.slice(0, 16).replace(/\W/g, '\\$&')).join('|'))
  return (name) => {
    if (literals.has(name)) return true
    if (!anyNeeded.test(name)) return false
    const characters = Array.from(name)
    return patterns.some(({ needed, pieces }) => name.includes(needed) && matchesPieces(pieces, characters))
  }
}
