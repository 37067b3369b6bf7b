// The series under which a repository releases its main package now. It starts from the bare tags, or else from the
// series that bears the package's name, and follows whichever has taken over from that.
import { unlessBroken } from '../../manifest/error.js'
import { ecosystemOf } from '../../manifest/formats.js'
import { areOnOneCommit } from '../../repository/repository.js'
import { Halted } from '../../rules/finding.js'
import { orUnseen } from '../../rules/history.js'
import { subjectIn } from '../../rules/prefix.js'
import { highestReleases, survey, type Release } from '../../rules/survey.js'
import { compare, compareCores } from '../../version/compare.js'
import { successor } from '../../version/integer.js'
import { parseVersion } from '../../version/parse.js'
import type { Version } from '../../version/version.js'
import { workspacesIn, type Package } from '../packages/package.js'
import { findPackageNamed } from '../packages/search.js'
import { filesOf } from '../version-files.js'
import type { Evidence, Learnt, PrefixChoice } from './series.js'
import { hasReleased, sightings, type Sighting } from './sighting.js'

/** So many releases show that a series is in use. */
const RELEASES_IN_USE = 3
/** Each takes a few questions about the history. */
const MOST_RIVALS = 10
const ZERO = parseVersion('0.0', { scheme: 'loose' })

interface Inquiry extends Evidence {
  readonly version: Version
  readonly own: Package
  /** Whether the working directory holds a package, so that the version cannot be that of one in a folder. */
  readonly isOwnKnown: boolean
  /** The package's names and the repository's, the most telling first, and last the empty name of a generic prefix. */
  readonly names: readonly string[]
}

/** `after`: it has taken over. `beside`: it is another package's. `open`: that cannot be told. */
type Relation = 'after' | 'beside' | 'open'

function chosen({ prefix }: Pick<Sighting, 'prefix'>, from: Learnt['prefix']): PrefixChoice {
  return { prefix, from, findings: [] }
}

function isNamed({ prefix }: Sighting, { names }: Inquiry): boolean {
  return prefix !== '' && names.includes(subjectIn(prefix))
}

function bestNamed(among: readonly Sighting[], { names }: Inquiry): Sighting | undefined {
  return names.flatMap((name) => among.filter(({ prefix }) => subjectIn(prefix) === name))[0]
}

function lowestOf({ releases, highest }: Sighting): Release {
  const { below, same, above } = survey(releases, ZERO)
  return below ?? same ?? above ?? highest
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
  const third = highestReleases(home.releases, RELEASES_IN_USE)[RELEASES_IN_USE - 1]
  const { same, below } = survey(rival.releases, home.highest.version)
  const last = same ?? below
  if (!last || !(await isBefore(lowestOf(rival), third, inquiry))) return false
  return (await isBefore(last, lowestOf(home), inquiry)) === false
}

/** A tag that is pushed along with its twin in another series, as a module's is with its submodules'. */
async function isTaggedAlong(first: Release, { tags, leftOut: [own], version, catalog }: Inquiry): Promise<boolean> {
  if (!tags || own === undefined || !catalog.has(own) || compareCores(first.version, version) !== 0) return false
  return areOnOneCommit(tags, own, first.tag)
}

async function relationOf(rival: Sighting, home: Sighting, inquiry: Inquiry): Promise<Relation> {
  const { version } = inquiry
  const [top, hasName] = [home.highest, isNamed(rival, inquiry)]
  const third = highestReleases(rival.releases, RELEASES_IN_USE)[RELEASES_IN_USE - 1]
  const { above } = survey(rival.releases, top.version)
  if (!above) {
    // The numbers may have started again, under the package's own name.
    const fits = compareCores(version, top.version) < 0 && version.major <= successor(rival.highest.version.major)
    const wentOn =
      fits && third && (await isBefore(top, third, inquiry)) && !(await areInterleaved(rival, home, inquiry))
    return wentOn ? 'after' : 'beside'
  }
  const isFarOff = above.version.major > successor(top.version.major) && above.version.major > version.major
  if ((isFarOff && !hasName) || (await isTaggedAlong(above, inquiry))) return 'beside'
  // A series that had higher numbers while `home` was still in use counts for itself.
  const wasAhead = await isBefore(above, top, inquiry)
  if (wasAhead !== false) return wasAhead ? 'beside' : 'open'
  const wentOn = third !== undefined && compare(third.version, top.version) > 0
  if (await areInterleaved(rival, home, inquiry)) return !hasName ? 'beside' : wentOn ? 'after' : 'open'
  return hasName || wentOn ? 'after' : 'open'
}

/** Whether a manifest elsewhere declares the package of that prefix. One of the same name counts in another ecosystem. */
async function isSiblings(series: Sighting, isOwnKnown: boolean, inquiry: Inquiry): Promise<boolean> {
  const { proposal, context, own } = inquiry
  if (subjectIn(series.prefix) === '') return false
  const sibling = await findPackageNamed(series.prefix, await filesOf(proposal, context), context, {
    except: own.directory,
  })
  if (!sibling) return false
  const isOfOneKind = own.manifest === undefined || ecosystemOf(own.manifest) === ecosystemOf(sibling.manifest ?? '')
  return isNamed(series, inquiry) ? !isOfOneKind : isOwnKnown || !isOfOneKind
}

/** The manifest may still tell. Else the version passes only if it is above all of them. */
async function undecided(contenders: readonly Sighting[], inquiry: Inquiry): Promise<PrefixChoice> {
  for (const series of contenders.slice(0, MOST_RIVALS)) {
    if (await hasReleased(inquiry.own.versionFile, series, inquiry)) return chosen(series, 'manifest')
  }
  const { version } = inquiry
  const prefixed = contenders.filter(({ prefix }) => prefix !== '')
  const inTheWay = prefixed.find(({ highest }) => (compareCores(highest.version, version) || 1) > 0)
  const others = prefixed.map(({ prefix }) => prefix)
  if (inTheWay) throw new Halted({ id: 'error', why: 'which-series', version, tag: inTheWay.highest.tag, others })
  return { prefix: '', from: 'undecided', findings: [{ id: 'unused-prefix', why: 'undecided', prefix: '', others }] }
}

async function follow(
  home: Sighting,
  from: Learnt['prefix'],
  others: readonly Sighting[],
  inquiry: Inquiry,
): Promise<PrefixChoice> {
  const isHigher = ({ highest }: Sighting): boolean => compare(highest.version, home.highest.version) > 0
  const named = others.filter((other) => isNamed(other, inquiry) && (home.prefix === '' || isHigher(other)))
  const rivals = [...new Set([...named, ...others.filter(isHigher)])].slice(0, MOST_RIVALS)
  const isSettled = isNamed(home, inquiry)
  const found = { after: [] as Sighting[], open: [] as Sighting[] }
  for (const rival of rivals) {
    const relation = await relationOf(rival, home, inquiry)
    if (relation !== 'beside' && !(await isSiblings(rival, isSettled || inquiry.isOwnKnown, inquiry)))
      found[relation].push(rival)
  }

  const { after, open } = found
  const next = bestNamed(after, inquiry) ?? (after.length === 1 && open.length === 0 ? after[0] : undefined)
  const rest = others.filter((other) => other !== next)
  if (next) return follow(next, 'went-on', rest, inquiry)
  const contenders = [...after, ...(isSettled ? open.filter((other) => isNamed(other, inquiry)) : open)]
  if (contenders.length === 0) return chosen(home, from)
  const prefixes = [...contenders, ...(after.length === 0 ? [home] : [])].map(({ prefix }) => prefix)
  return undecided(sightings(prefixes, inquiry), inquiry)
}

/** With no bare tags and no series that bears a name: the only one, or the one that has taken over from all others. */
async function amongNameless(all: readonly Sighting[], inquiry: Inquiry): Promise<PrefixChoice> {
  const left: Sighting[] = []
  for (const series of all) if (!(await isSiblings(series, inquiry.isOwnKnown, inquiry))) left.push(series)
  const [highest, ...lower] = left
  // Among the series of declared packages, one that is left over is more likely a former package's than this one's.
  if (highest && left.length < all.length) return undecided(left, inquiry)
  if (!highest)
    return {
      prefix: '',
      from: 'new',
      findings: [{ id: 'unused-prefix', why: 'new-prefix', prefix: '', others: all.map(({ prefix }) => prefix) }],
    }
  for (const series of lower) {
    const isGivenUp = lower.length <= MOST_RIVALS && (await relationOf(highest, series, inquiry)) === 'after'
    if (!isGivenUp || !(await isBefore(series.highest, lowestOf(highest), inquiry))) return undecided(left, inquiry)
  }
  return chosen(highest, lower.length === 0 ? 'only' : 'went-on')
}

export async function currentPrefix(describe: () => Promise<Package>, evidence: Evidence): Promise<PrefixChoice> {
  const { version, catalog, proposal, context, tags } = evidence
  const all = sightings(catalog.prefixes(), evidence)
  const bare = all.find(({ prefix }) => prefix === '')
  const others = all.filter((series) => series !== bare)
  const [highest] = all
  if (!version || !highest || others.length === 0) return chosen({ prefix: '' }, 'bare')
  // Under `previous-version` there is that one name, and nothing to weigh it against.
  if (!tags) return chosen(highest, 'only')
  const isOnTop = bare && compare(highest.highest.version, bare.highest.version) === 0
  if (isOnTop && compareCores(version, bare.highest.version) >= 0) return chosen(bare, 'bare')

  const own = await describe()
  const names = [...own.names, (await context.repository.name()) ?? ''].map(subjectIn).filter(Boolean)
  const isOwnKnown =
    own.isPublished &&
    (own.versionFile !== undefined ||
      (await unlessBroken(workspacesIn(own.directory, await filesOf(proposal, context))))?.length === 0)
  const inquiry = { ...evidence, version, own, isOwnKnown, names: [...names, ''] }
  if (bare) return follow(bare, 'bare', others, inquiry)
  const named = bestNamed(others, inquiry)
  const rest = others.filter((other) => other !== named)
  return named ? follow(named, 'name', rest, inquiry) : amongNameless(others, inquiry)
}
