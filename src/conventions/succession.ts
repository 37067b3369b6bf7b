// Whether another series has taken over from the one that a package used so far, or is another package's.
// In the examples the package is `app`, and its series so far has no prefix.
import { ecosystemOf } from '../manifest/formats.js'
import { derived } from '../memory/memory.js'
import { isFarAbove, isNextInSequence } from '../rules/policy.js'
import { subjectIn } from '../rules/prefix.js'
import { highestReleases, survey, type Release } from '../rules/survey.js'
import { compare, compareCores } from '../version/compare.js'
import { parseVersion } from '../version/parse.js'
import type { Version } from '../version/version.js'
import type { VersionEvidence } from './choice.js'
import type { Evidence, TagSeries } from './evidence.js'
import { revisionOf } from './natural.js'
import { wasReleasedUnder } from './released.js'
import { firstOf, inferred, type Decided, type Rule } from './rule.js'

/** So many releases show that a series is in use. */
const RELEASES_IN_USE = 3
const ZERO = parseVersion('0.0', { scheme: 'loose' })

export interface Succession {
  readonly relation: 'took-over' | 'separate' | 'unclear'
}

interface Pair {
  readonly evidence: VersionEvidence
  /** The series so far, and its highest release. */
  readonly current: TagSeries
  readonly top: Release
  readonly other: TagSeries
  /** Whether `other` bears the name of the package or the repository, or a prefix that names nothing. */
  readonly isNamed: boolean
}

/** `above` is the first release of `other` that is above `top`. */
type HigherPair = Pair & { readonly above: Release }

/** The package's names and the repository's, the most telling first, and last the empty name of a generic prefix. */
export const ownNames = inferred(({ ownPackage, repositoryName }: Evidence): string[] => [
  ...[...ownPackage().names, repositoryName()].map(subjectIn).filter(Boolean),
  '',
])

export function bearsOwnName({ prefix }: Pick<TagSeries, 'prefix'>, evidence: Evidence): boolean {
  return prefix !== '' && ownNames(evidence).includes(subjectIn(prefix))
}

/** Whether the working directory holds a package, so that the version cannot be that of one in a folder. */
export function holdsPackage({ ownPackage, declaresWorkspace }: Evidence): boolean {
  const { isPublished, versionFile, directory } = ownPackage()
  return isPublished && (versionFile !== undefined || !declaresWorkspace(directory))
}

/** Whether a manifest elsewhere declares the package of that prefix. One of the same name counts in another ecosystem. */
export function isDeclaredElsewhere(series: TagSeries, isOwnKnown: boolean, evidence: Evidence): boolean {
  const own = evidence.ownPackage()
  const sibling = subjectIn(series.prefix) !== '' && evidence.packageNamed(series.prefix, { except: own.directory })
  if (!sibling) return false
  const isOfOneKind = own.manifest === undefined || ecosystemOf(own.manifest) === ecosystemOf(sibling.manifest ?? '')
  return !isOfOneKind || (isOwnKnown && !bearsOwnName(series, evidence))
}

export function lowestOf({ releases, highest }: TagSeries): Release {
  const { below, same, above } = survey(releases, ZERO)
  return below ?? same ?? above ?? highest
}

/** The third highest release. What came before it has been followed by enough to show that the series is in use. */
const thirdOf = derived(
  ({ releases }: TagSeries): Release | undefined => highestReleases(releases, RELEASES_IN_USE)[RELEASES_IN_USE - 1],
)

/** A tag that is pushed along with its twin in another series, as a module's is with its submodules'. */
export function isTaggedAlong(twin: Release, version: Version, { leftOut: [own], areOnOneCommit }: Evidence): boolean {
  return own !== undefined && compareCores(twin.version, version) === 0 && areOnOneCommit(own, twin.tag)
}

/** Whether the first release of `other` above `current` has the very next number. */
export function continues(other: TagSeries, { highest: { version: last } }: TagSeries): boolean {
  const { above } = survey(other.releases, last)
  return above !== undefined && isNextInSequence(above.version, last)
}

function isOwn(series: TagSeries, evidence: Evidence): boolean {
  return wasReleasedUnder(series, evidence.ownPackage().versionFile, evidence)
}

/** A manifest that was not released under `current` is there for tools. It tells nothing against a series that carries on. */
function carriesOnBesideTools({ other, current, evidence }: Pair): boolean {
  return evidence.ownPackage().versionFile !== undefined && continues(other, current) && !isOwn(current, evidence)
}

/** Whether `current` made three releases after the first of `other`, and `other` one after the first of `current`. */
function ranSideBySide({ other, current, top, evidence: { precedes } }: Pair): boolean {
  const { same, below } = survey(other.releases, top.version)
  const last = same ?? below
  return !!last && precedes(lowestOf(other), thirdOf(current)) === true && precedes(last, lowestOf(current)) === false
}

function hasThreeAbove({ other, top }: Pair): boolean {
  const third = thirdOf(other)
  return third !== undefined && compare(third.version, top.version) > 0
}

function hasOnlyRevisions({ releases }: TagSeries): boolean {
  return (
    highestReleases(releases, RELEASES_IN_USE).filter(({ version }) => revisionOf(version)).length === RELEASES_IN_USE
  )
}

/** Only its name could show that a series so far ahead is the package's. */
function isFarOff({ above, top, isNamed, evidence }: HigherPair): boolean {
  return !isNamed && isFarAbove(above.version, top.version) && !isFarAbove(evidence.version, top.version)
}

/** The release that shows a lower series to be in use. */
function signOfUse({ other, isNamed, evidence }: Pair): Release | undefined {
  return thirdOf(other) ?? (isNamed && isOwn(other, evidence) ? other.highest : undefined)
}

function rule<Facts>(
  id: string,
  relation: Succession['relation'],
  applies: (pair: Facts) => boolean | undefined,
): Rule<Facts, Succession> {
  return { id, choose: (pair) => applies(pair) && { relation } }
}

/** For a series that has a release above those of the current one. */
export const HIGHER_SERIES_RULES: readonly Rule<HigherPair, Succession>[] = [
  // `v1.2.0`, then `debian/1.3.0-1`, `debian/1.4.0-1` and `debian/1.5.0-1`.
  rule('other-scheme', 'separate', (pair) => hasOnlyRevisions(pair.other) && !revisionOf(pair.top.version)),
  // `v1.3.0`, then `gadget-5.0.0`, at which the manifest had 5.0.0.
  rule('far-above-with-manifest', 'unclear', (pair) => isFarOff(pair) && isOwn(pair.other, pair.evidence)),
  // `v2.0.0`, then `tool@9.0.0`.
  rule('far-above', 'separate', (pair) => isFarOff(pair)),
  // `v1.1.0` is pushed on the commit of `otel/v1.1.0`.
  rule('tagged-along', 'separate', ({ above, evidence }) => isTaggedAlong(above, evidence.version, evidence)),
  // `v1.3.0` and `app-2.0.0`, in a history that cannot be seen.
  rule('order-unseen', 'unclear', ({ above, top, evidence }) => evidence.precedes(above, top) === undefined),
  // `app-1.4.0`, a late `v1.3.1`, and then three more of `app-`.
  rule(
    'outlived-a-straggler',
    'unclear',
    ({ isNamed, above, top, other, current, evidence: { precedes } }) =>
      isNamed && precedes(above, top) && precedes(top, thirdOf(other)) && !precedes(above, thirdOf(current)),
  ),
  // `tool@2.3.0`, then `v2.0.0`: it counts for itself.
  rule('already-ahead', 'separate', ({ above, top, evidence }) => evidence.precedes(above, top)),
  // `v1.3.0`, then `app-2.0.0`. If it ran beside the bare tags before, it takes three releases.
  rule('own-name', 'took-over', (pair) => pair.isNamed && (!ranSideBySide(pair) || hasThreeAbove(pair))),
  // `v1.7.0`, `tool@1.0.0`, `v1.8.0`, `v1.9.0`, `v2.0.0`, `tool@2.3.0`.
  rule('side-by-side', 'separate', (pair) => !pair.isNamed && ranSideBySide(pair) && !carriesOnBesideTools(pair)),
  // `v1.0.0`, then only `kit-1.1.0` and `kit-1.2.0`.
  rule('too-early-to-tell', 'unclear', (pair) => !hasThreeAbove(pair) || ranSideBySide(pair)),
  // `v2.0.0`, then three of `tool@3.x`, while the manifest stays at 2.0.0.
  rule('manifest-stayed', 'separate', ({ other, above, top, evidence }) => {
    const held = holdsPackage(evidence) && evidence.versionAt(evidence.ownPackage().versionFile, other.highest)
    return held && compareCores(held, top.version) >= 0 && compareCores(held, above.version) < 0
  }),
  // `v1.3.0`, then `kit-1.4.0`, `kit-1.5.0` and `kit-2.0.0`.
  rule('three-releases-since', 'took-over', () => true),
]

/** For a series whose numbers are lower: it has taken over only if it started them again. */
export const LOWER_SERIES_RULES: readonly Rule<Pair, Succession>[] = [
  // 2.0.1 is proposed, after `v2.0.0` and `tool@0.3.0`.
  rule(
    'version-not-its-own',
    'separate',
    ({ other, top, evidence: { version } }) =>
      compareCores(version, top.version) >= 0 || isFarAbove(version, other.highest.version),
  ),
  // `v2019.1.0`, `app-1.0.0` to `app-1.2.0`, then `v1.3.0`: the bare tags went on below one of another age.
  rule('superseded', 'separate', (pair) => {
    const { same, below } = survey(pair.current.releases, pair.evidence.version)
    return !signOfUse(pair) || pair.evidence.precedes(pair.other.highest, same ?? below)
  }),
  // `v7.0.0`, then `app-1.0.0`, `app-1.1.0` and `app-2.0.0`.
  rule('started-again', 'took-over', (pair) => pair.isNamed && hasLeftCurrent(pair)),
  // `v7.0.0` on a branch of its own, and `kit-1.0.0` to `kit-1.2.0` on this one.
  rule('may-have-started-again', 'unclear', hasLeftCurrent),
  // `v2.0.0`, then `tool@0.1.0` to `tool@0.3.0`.
  rule('lower', 'separate', () => true),
]

/** The last release of `current` may lie off the road. The version must not then pass for a backport below it. */
function hasLeftCurrent(pair: Pair): boolean {
  const { top, isNamed, evidence } = pair
  const { precedes, commitContains } = evidence
  const sign = signOfUse(pair)
  if (!sign) return false
  const isOffTheRoad = (): boolean =>
    commitContains(top) === false && commitContains(sign) === true && precedes(sign, top) === false
  return ((isNamed && precedes(top, sign) === true) || isOffTheRoad()) && !ranSideBySide(pair)
}

function pairOf(other: TagSeries, current: TagSeries, evidence: VersionEvidence): Pair {
  return { evidence, current, top: current.highest, other, isNamed: bearsOwnName(other, evidence) }
}

/** By the tags, the history and the package's own manifest. */
export function successionOf(other: TagSeries, current: TagSeries, evidence: VersionEvidence): Decided<Succession> {
  const pair = pairOf(other, current, evidence)
  const { above } = survey(other.releases, pair.top.version)
  return above ? firstOf(HIGHER_SERIES_RULES, { ...pair, above }) : firstOf(LOWER_SERIES_RULES, pair)
}

/** The same, where a series whose package another manifest declares is separate whatever the tags suggest. */
export function relationOf(other: TagSeries, current: TagSeries, evidence: VersionEvidence): Succession['relation'] {
  const { relation } = successionOf(other, current, evidence)
  if (relation === 'separate') return relation
  const isOthers = isDeclaredElsewhere(other, bearsOwnName(current, evidence) || holdsPackage(evidence), evidence)
  return isOthers && !carriesOnBesideTools(pairOf(other, current, evidence)) ? 'separate' : relation
}
