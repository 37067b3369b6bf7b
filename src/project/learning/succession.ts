// How two series stand to each other: whether one has taken over from the other, or runs beside it.
import { areOnOneCommit } from '../../repository/repository.js'
import { orUnseen } from '../../rules/history.js'
import { isNextInSequence } from '../../rules/policy.js'
import { isRespelt, subjectIn } from '../../rules/prefix.js'
import { highestReleases, survey, type Release } from '../../rules/survey.js'
import { compare, compareCores } from '../../version/compare.js'
import { successor } from '../../version/integer.js'
import { parseVersion } from '../../version/parse.js'
import type { Version } from '../../version/version.js'
import type { Package } from '../packages/package.js'
import type { Evidence } from './series.js'
import { hasReleased, heldAt, type Sighting } from './sighting.js'

/** So many releases show that a series is in use. */
const RELEASES_IN_USE = 3
const ZERO = parseVersion('0.0', { scheme: 'loose' })

export interface Inquiry extends Evidence {
  readonly version: Version
  readonly own: Package
  /** Whether the working directory holds a package, so that the version cannot be that of one in a folder. */
  readonly isOwnKnown: boolean
  /** The package's names and the repository's, the most telling first, and last the empty name of a generic prefix. */
  readonly names: readonly string[]
}

/** `after`: it has taken over. `beside`: it is another package's. `open`: that cannot be told. */
type Relation = 'after' | 'beside' | 'open'

export function isNamed({ prefix }: Sighting, { names }: Inquiry): boolean {
  return prefix !== '' && names.includes(subjectIn(prefix))
}

function lowestOf({ releases, highest }: Sighting): Release {
  const { below, same, above } = survey(releases, ZERO)
  return below ?? same ?? above ?? highest
}

/** The third highest release. What came before it has been followed by enough to show that the series is in use. */
function thirdOf({ releases }: Sighting): Release | undefined {
  return highestReleases(releases, RELEASES_IN_USE)[RELEASES_IN_USE - 1]
}

async function isBefore(
  earlier: Release,
  later: Release | undefined,
  { history }: Inquiry,
): Promise<boolean | undefined> {
  const answer = later !== undefined && (await orUnseen(history.isAncestor({ tag: earlier.tag }, { tag: later.tag })))
  return typeof answer === 'boolean' ? answer : undefined
}

/** Whether `home` made three releases after the rival's first, and the rival one after the first of `home`. */
async function areInterleaved(rival: Sighting, home: Sighting, inquiry: Inquiry): Promise<boolean> {
  const { same, below } = survey(rival.releases, home.highest.version)
  const last = same ?? below
  if (!last || !(await isBefore(lowestOf(rival), thirdOf(home), inquiry))) return false
  return (await isBefore(last, lowestOf(home), inquiry)) === false
}

/** A tag that is pushed along with its twin in another series, as a module's is with its submodules'. */
async function isTaggedAlong(
  first: Release,
  version: Version,
  { tags, leftOut: [own], catalog }: Evidence,
): Promise<boolean> {
  if (!tags || own === undefined || !catalog.has(own) || compareCores(first.version, version) !== 0) return false
  return areOnOneCommit(tags, own, first.tag)
}

/** Whether a series whose numbers are lower than those of `home` has started them again. */
async function relationOfLower(rival: Sighting, home: Sighting, inquiry: Inquiry): Promise<Relation> {
  const { version, history, own } = inquiry
  const [top, hasName] = [home.highest, isNamed(rival, inquiry)]
  if (compareCores(version, top.version) >= 0 || version.major > successor(rival.highest.version.major)) return 'beside'
  const proof = thirdOf(rival) ?? (hasName && (await hasReleased(own.versionFile, rival, inquiry)) && rival.highest)
  // The top of `home` may be of another age, and `home` have gone on below it.
  const { same, below } = survey(home.releases, version)
  if (!proof || (await isBefore(rival.highest, same ?? below, inquiry))) return 'beside'
  // The last release of `home` may lie off the road. The version must not then pass for a backport below it.
  const hasLeftHome = async (): Promise<boolean> =>
    (await orUnseen(history.contains(top.tag))) === false &&
    (await orUnseen(history.contains(proof.tag))) === true &&
    (await isBefore(proof, top, inquiry)) === false
  const wentOn = (hasName && (await isBefore(top, proof, inquiry))) || (await hasLeftHome())
  if (!wentOn || (await areInterleaved(rival, home, inquiry))) return 'beside'
  return hasName ? 'after' : 'open'
}

/** A series that had higher numbers while `home` was in use counts for itself, unless `home` only had a straggler. */
async function relationOfEarlier(rival: Sighting, above: Release, home: Sighting, inquiry: Inquiry): Promise<Relation> {
  const hasOutlived =
    isNamed(rival, inquiry) &&
    (await isBefore(home.highest, thirdOf(rival), inquiry)) &&
    !(await isBefore(above, thirdOf(home), inquiry))
  return hasOutlived ? 'open' : 'beside'
}

/** Whether the package's own manifest kept to the numbers of `home` while the rival made its releases. */
async function isStillAtHome(rival: Sighting, above: Release, home: Sighting, inquiry: Inquiry): Promise<boolean> {
  const held = inquiry.isOwnKnown ? await heldAt(inquiry.own.versionFile, rival.highest, inquiry) : undefined
  return held !== undefined && compareCores(held, home.highest.version) >= 0 && compareCores(held, above.version) < 0
}

export async function relationOf(rival: Sighting, home: Sighting, inquiry: Inquiry): Promise<Relation> {
  const { version, own } = inquiry
  const [top, third, hasName] = [home.highest, thirdOf(rival), isNamed(rival, inquiry)]
  const { above } = survey(rival.releases, top.version)
  if (!above) return relationOfLower(rival, home, inquiry)
  const reach = successor(top.version.major)
  const isFarOff = above.version.major > reach && version.major <= reach
  if (isFarOff && !hasName) return (await hasReleased(own.versionFile, rival, inquiry)) ? 'open' : 'beside'
  if (await isTaggedAlong(above, version, inquiry)) return 'beside'
  const wasAhead = await isBefore(above, top, inquiry)
  if (wasAhead === undefined) return 'open'
  if (wasAhead) return isFarOff ? 'beside' : relationOfEarlier(rival, above, home, inquiry)
  const wentOn = third !== undefined && compare(third.version, top.version) > 0
  if (await areInterleaved(rival, home, inquiry)) {
    if (hasName) return wentOn ? 'after' : 'open'
    return (await carriesOnBesideTools(rival, home, inquiry)) ? 'open' : 'beside'
  }
  if (hasName || !wentOn) return hasName ? 'after' : 'open'
  return (await isStillAtHome(rival, above, home, inquiry)) ? 'beside' : 'after'
}

/** Whether the rival's first release above `home` has the very next number. */
function continues(rival: Sighting, { highest: { version: last } }: Sighting): boolean {
  const { above } = survey(rival.releases, last)
  return above !== undefined && isNextInSequence(above.version, last)
}

/** A manifest that was not released under `home` is there for tools. It tells nothing against a series that carries on. */
export async function carriesOnBesideTools(rival: Sighting, home: Sighting, inquiry: Inquiry): Promise<boolean> {
  const { versionFile } = inquiry.own
  return versionFile !== undefined && continues(rival, home) && !(await hasReleased(versionFile, home, inquiry))
}

export function beginsAfter(rival: Sighting, home: Sighting): boolean {
  return compare(lowestOf(rival).version, home.highest.version) > 0 && continues(rival, home)
}

/** Whether the rival took over, and only began once `home` had ended. */
export async function hasReplaced(rival: Sighting, home: Sighting, inquiry: Inquiry): Promise<boolean> {
  if ((await relationOf(rival, home, inquiry)) !== 'after') return false
  return (await isBefore(home.highest, lowestOf(rival), inquiry)) === true
}

/** Whether `home` holds only the candidates of what is then released under the rival, as where a release is voted on. */
export function finishes({ prefix, highest: { version } }: Sighting, home: Sighting): boolean {
  const { same, below } = survey(home.releases, version)
  const isOfOneName = subjectIn(prefix) === subjectIn(home.prefix)
  return (
    isOfOneName && !version.isPrerelease && !same && below !== undefined && compareCores(below.version, version) === 0
  )
}

/**
 * For a version that is written with the prefix of `own`: whether its package has gone on under `other`, which took up
 * its numbers, or of which its one tag was a misspelling. A backport below that, and a twin tag, may keep the old prefix.
 */
export async function hasMovedTo(
  other: Sighting,
  own: Sighting,
  version: Version,
  evidence: Evidence,
): Promise<boolean> {
  const last = own.highest.version
  const { same, above, below } = survey(other.releases, last)
  const first = same ?? above
  if (!first || !above || compare(version, other.highest.version) > 0 || !isNextInSequence(first.version, last))
    return false
  const wasSlip = isRespelt(own.prefix, other.prefix) && lowestOf(own).tag === own.highest.tag
  if (below && !wasSlip) return false
  const twin = survey(other.releases, version).same
  if (twin && (await isTaggedAlong(twin, version, evidence))) return false
  return (await orUnseen(evidence.history.contains(above.tag))) === true
}
