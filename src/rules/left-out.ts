// Prereleases that do not stand in a version's way: those that were abandoned or tagged on the wrong branch, and those of
// a placeholder's own x.y.z.
import { compare, compareCores } from '../version/compare.js'
import type { Version } from '../version/version.js'
import type { Base } from './facts.js'
import { orUnseen, type History } from './history.js'
import { onlyThose, survey, type Release, type Releases, type Survey } from './survey.js'

/** So many lower stable releases, made on top of a prerelease, show that it was given up. */
const RELEASES_TO_ABANDON = 3

/** In a version file such a label only says "not yet released". In a tag or a typed version it is a prerelease's. */
export function hasPlaceholderLabel({ prerelease }: Version): boolean {
  return /snapshot$|^dev0?$/i.test(prerelease)
}

export function arePrereleasesOfOneXyz(a: Version, b: Version): boolean {
  return a.isPrerelease && b.isPrerelease && compareCores(a, b) === 0
}

/** Within one x.y.z a file may go from a placeholder to a prerelease and back, however the two labels sort. */
export function isPlaceholderCycle(version: Version, base: Base | undefined): boolean {
  if (!base || !arePrereleasesOfOneXyz(version, base.version)) return false
  return hasPlaceholderLabel(version) !== hasPlaceholderLabel(base.version)
}

export function withoutPrereleasesOf(releases: Releases, prerelease: Version): Releases {
  return onlyThose(releases, (version) => !arePrereleasesOfOneXyz(version, prerelease))
}

/** Backports may lie among the releases that contain it. The search ends after as many that do not. */
async function isAbandoned(prerelease: Release, releases: Releases, history: History): Promise<boolean> {
  let [containing, lacking, lower] = [0, 0, prerelease]
  while (containing < RELEASES_TO_ABANDON && lacking < RELEASES_TO_ABANDON) {
    const next = survey(releases, lower.version).stableBelow
    if (!next) return false
    lower = next
    if ((await orUnseen(history.isAncestor({ tag: prerelease.tag }, { tag: next.tag }))) === true) containing++
    else lacking++
  }
  return containing === RELEASES_TO_ABANDON
}

/** The last of a run of prereleases above the version, if that run was abandoned. Whoever takes it up again is held to it. */
export async function abandonedAbove(
  version: Version,
  { highest, above }: Survey,
  releases: Releases,
  history: History,
): Promise<Release | undefined> {
  for (const release of highest?.tag === above?.tag ? [highest] : [highest, above]) {
    if (!release?.version.isPrerelease || compareCores(release.version, version) === 0) continue
    const { below } = survey(releases, release.version.core())
    const last = below && compare(below.version, release.version) > 0 ? below : release
    if (await isAbandoned(last, releases, history)) return last
  }
  return undefined
}

/** A candidate that was tagged on a maintenance branch: its baseline has it, and its release was made elsewhere. */
export async function isOnWrongBranch(
  { version, tag }: Release,
  baseline: Release,
  releases: Releases,
  history: History,
): Promise<boolean> {
  const final = version.isPrerelease && survey(releases, version.core()).same
  if (!final || (await orUnseen(history.isAncestor({ tag }, { tag: baseline.tag }))) !== true) return false
  return (await orUnseen(history.contains(final.tag))) === false
}
