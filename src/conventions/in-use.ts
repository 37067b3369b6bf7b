// The series under which a repository releases its main package now. The search starts from the bare tags, or else from
// the series that bears the package's name, and follows whichever has taken over from that.
import { isNextInSequence } from '../rules/policy.js'
import { subjectIn } from '../rules/prefix.js'
import { survey } from '../rules/survey.js'
import { compare, compareCores } from '../version/compare.js'
import type { VersionEvidence } from './choice.js'
import type { Evidence, TagSeries } from './evidence.js'
import { inferred } from './rule.js'
import {
  bearsOwnName,
  continues,
  holdsPackage,
  isDeclaredElsewhere,
  lowestOf,
  ownNames,
  relationOf,
  successionOf,
} from './succession.js'

/** Each takes a few questions about the history. */
export const MOST_WEIGHED = 10

export interface InUse {
  /** The series that the search ended at, if it could tell. */
  readonly series?: TagSeries
  readonly hasTakenOver?: boolean
  /** Where it could not tell, those that may be the package's, the highest first. */
  readonly contenders: readonly TagSeries[]
  /** The series that it did not pass through. */
  readonly others?: readonly TagSeries[]
}

export const allSeries = inferred(({ series, catalog }: Evidence): TagSeries[] => series(catalog.prefixes.all))

function bestNamed(among: readonly TagSeries[], evidence: Evidence): TagSeries | undefined {
  return ownNames(evidence).flatMap((name) => among.filter(({ prefix }) => subjectIn(prefix) === name))[0]
}

/** The series that may have taken over from `current`, the likeliest first. */
function possibleSuccessors(current: TagSeries, others: readonly TagSeries[], evidence: VersionEvidence): TagSeries[] {
  const [isBare, top] = [current.prefix === '', current.highest.version]
  const higher = others.filter(({ highest }) => compare(highest.version, top) > 0)
  const named = (isBare ? others : higher).filter((other) => bearsOwnName(other, evidence))
  const mayHoldVersion = ({ highest: { version } }: TagSeries): boolean =>
    isBare && compareCores(version, evidence.version) >= 0 && compareCores(version, top) < 0
  return [...new Set([...named, ...higher, ...others.filter(mayHoldVersion)])].slice(0, MOST_WEIGHED)
}

/** A typed version that skips numbers of `current`, where no manifest says whose it is, may be of a series that has it. */
function holdersOfJump({ highest }: TagSeries, others: readonly TagSeries[], evidence: VersionEvidence): TagSeries[] {
  const { version, isFromFile, leftOut } = evidence
  const isJump = compareCores(version, highest.version) > 0 && !isNextInSequence(version, highest.version)
  if (!isJump || isFromFile || leftOut.length > 0 || holdsPackage(evidence)) return []
  return others.filter(({ releases }) => survey(releases, version).same)
}

function follow(current: TagSeries, others: readonly TagSeries[], evidence: VersionEvidence): InUse {
  const found = { 'took-over': [] as TagSeries[], unclear: [] as TagSeries[], separate: [] as TagSeries[] }
  for (const other of possibleSuccessors(current, others, evidence))
    found[relationOf(other, current, evidence)].push(other)
  const { 'took-over': successors, unclear } = found

  // Of several, the one that bears a name has taken over, or else the one that began with the very next number.
  const beginsNext = (other: TagSeries): boolean =>
    compare(lowestOf(other).version, current.highest.version) > 0 && continues(other, current)
  const all = [...successors, ...unclear]
  const [sole, second] = all.length === 1 ? all : all.filter(beginsNext)
  const next = bestNamed(successors, evidence) ?? successors.find((other) => other === sole && !second)
  const rest = others.filter((other) => other !== next)
  if (next) return { ...follow(next, rest, evidence), hasTakenOver: true }

  const isSettled = bearsOwnName(current, evidence)
  const contenders = [...successors, ...unclear.filter((other) => !isSettled || bearsOwnName(other, evidence))]
  if (contenders.length === 0) return { series: current, others, contenders: holdersOfJump(current, others, evidence) }
  // A private manifest may only have been left at the last release of `current`.
  const isLeft = successors.length > 0 || (evidence.ownPackage().isPrivate && contenders.some(beginsNext))
  return { contenders: evidence.series([...contenders, ...(isLeft ? [] : [current])].map(({ prefix }) => prefix)) }
}

/** With no bare tags and no series that bears a name: the only one, or the one that began once all others had ended. */
function amongNameless(all: readonly TagSeries[], evidence: VersionEvidence): InUse {
  const left = all.filter((series) => !isDeclaredElsewhere(series, holdsPackage(evidence), evidence))
  const [highest, ...lower] = left
  // Among the series of declared packages, one that is left over is more likely a former package's than this one's.
  if (!highest || left.length < all.length || lower.length > MOST_WEIGHED) return { contenders: left }
  const isReplaced = (series: TagSeries): boolean =>
    successionOf(highest, series, evidence).relation === 'took-over' &&
    evidence.precedes(series.highest, lowestOf(highest)) === true
  return lower.every(isReplaced)
    ? { series: highest, hasTakenOver: lower.length > 0, contenders: [] }
    : { contenders: left }
}

export const inUse = inferred((evidence: VersionEvidence): InUse => {
  const all = allSeries(evidence)
  const start = all.find(({ prefix }) => prefix === '') ?? bestNamed(all, evidence)
  const others = all.filter((series) => series !== start)
  return start ? follow(start, others, evidence) : amongNameless(all, evidence)
})
