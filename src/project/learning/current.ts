// The series under which a repository releases its main package now. It starts from the bare tags, or else from the
// series that bears the package's name, and follows whichever has taken over from that.
import { unlessBroken } from '../../manifest/error.js'
import { ecosystemOf } from '../../manifest/formats.js'
import { Halted } from '../../rules/finding.js'
import { isNextInSequence } from '../../rules/policy.js'
import { subjectIn } from '../../rules/prefix.js'
import { survey } from '../../rules/survey.js'
import { compare, compareCores } from '../../version/compare.js'
import { workspacesIn, type Package } from '../packages/package.js'
import { findPackageNamed } from '../packages/search.js'
import { filesOf } from '../version-files.js'
import type { Evidence, Learnt, PrefixChoice } from './series.js'
import { hasReleased, sightings, type Sighting } from './sighting.js'
import {
  beginsAfter,
  carriesOnBesideTools,
  finishes,
  hasReplaced,
  isNamed,
  relationOf,
  type Inquiry,
} from './succession.js'

/** Each takes a few questions about the history. */
const MOST_RIVALS = 10

function chosen({ prefix }: Pick<Sighting, 'prefix'>, from: Learnt['prefix']): PrefixChoice {
  return { prefix, from, findings: [] }
}

function bestNamed(among: readonly Sighting[], { names }: Inquiry): Sighting | undefined {
  return names.flatMap((name) => among.filter(({ prefix }) => subjectIn(prefix) === name))[0]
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
  // The likeliest to be meant comes first.
  const isFollowed = ({ highest }: Sighting): number => Number(isNextInSequence(version, highest.version))
  const others = prefixed.toSorted((a, b) => isFollowed(b) - isFollowed(a)).map(({ prefix }) => prefix)
  if (inTheWay) throw new Halted({ id: 'error', why: 'which-series', version, tag: inTheWay.highest.tag, others })
  return { prefix: '', from: 'undecided', findings: [{ id: 'unused-prefix', why: 'undecided', prefix: '', others }] }
}

/** The series that may have taken over from `home`, the likeliest first. */
function rivalsOf(home: Sighting, others: readonly Sighting[], inquiry: Inquiry): Sighting[] {
  const higher = others.filter(({ highest }) => compare(highest.version, home.highest.version) > 0)
  const named = (home.prefix === '' ? others : higher).filter((other) => isNamed(other, inquiry))
  const mayHoldVersion = ({ highest: { version } }: Sighting): boolean =>
    home.prefix === '' && compareCores(version, inquiry.version) >= 0 && compareCores(version, home.highest.version) < 0
  return [...new Set([...named, ...higher, ...others.filter(mayHoldVersion)])].slice(0, MOST_RIVALS)
}

/** `home`, or for a stable version above it the series under which its candidates are released. */
function finalOf(home: Sighting, others: readonly Sighting[], { version }: Inquiry): Sighting {
  const isBelow = ({ highest }: Sighting): boolean => compare(highest.version, version) < 0
  if (version.isPrerelease || !isBelow(home)) return home
  return others.find((other) => finishes(other, home) && isBelow(other)) ?? home
}

/** A typed version that skips numbers of `home`, where no manifest says whose it is, may be that of a series which has it. */
function holdersOfJump({ highest }: Sighting, others: readonly Sighting[], inquiry: Inquiry): Sighting[] {
  const { version, proposal, isOwnKnown, leftOut } = inquiry
  const isJump = compareCores(version, highest.version) > 0 && !isNextInSequence(version, highest.version)
  if (!isJump || isOwnKnown || proposal.files || leftOut.length > 0) return []
  return others.filter(({ releases }) => survey(releases, version).same)
}

async function follow(
  home: Sighting,
  from: Learnt['prefix'],
  others: readonly Sighting[],
  inquiry: Inquiry,
): Promise<PrefixChoice> {
  const isSettled = isNamed(home, inquiry)
  const found = { after: [] as Sighting[], open: [] as Sighting[] }
  for (const rival of rivalsOf(home, others, inquiry)) {
    const relation = await relationOf(rival, home, inquiry)
    if (relation === 'beside') continue
    const isOthers = await isSiblings(rival, isSettled || inquiry.isOwnKnown, inquiry)
    if (!isOthers || (await carriesOnBesideTools(rival, home, inquiry))) found[relation].push(rival)
  }

  const { after, open } = found
  // Of several, the one that began with the very next number has taken over.
  const all = [...after, ...open]
  const [heir, coheir] = all.length === 1 ? all : all.filter((rival) => beginsAfter(rival, home))
  const next = bestNamed(after, inquiry) ?? (heir && !coheir && after.includes(heir) ? heir : undefined)
  const rest = others.filter((other) => other !== next)
  if (next) return follow(next, 'went-on', rest, inquiry)
  const contenders = [...after, ...(isSettled ? open.filter((other) => isNamed(other, inquiry)) : open)]
  const holders = contenders.length === 0 ? holdersOfJump(home, others, inquiry) : []
  if (holders.length > 0) return undecided(holders, inquiry)
  if (contenders.length === 0) return chosen(finalOf(home, others, inquiry), from)
  // A private manifest may only have been left at the last release of `home`.
  const isHomeLeft = after.length > 0 || (inquiry.own.isPrivate && contenders.some((each) => beginsAfter(each, home)))
  const prefixes = [...contenders, ...(isHomeLeft ? [] : [home])].map(({ prefix }) => prefix)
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
    if (lower.length > MOST_RIVALS || !(await hasReplaced(highest, series, inquiry))) return undecided(left, inquiry)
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
