// What the files on prefixes share: a prefix that has releases, and whether a package was released under it.
import { unlessBroken } from '../../manifest/error.js'
import type { VersionFile } from '../../manifest/version-file.js'
import { lenientSeries, readLeniently } from '../../rules/series.js'
import { survey, type Release, type Releases } from '../../rules/survey.js'
import { compare, compareCores } from '../../version/compare.js'
import type { Version } from '../../version/version.js'
import { readFileVersion } from '../version-files.js'
import type { Evidence } from './series.js'

/** A series whose scheme is not yet known, read leniently. */
export interface Sighting {
  readonly prefix: string
  readonly releases: Releases
  readonly highest: Release
}

/** Those of the prefixes that have a release, the highest first. */
export function sightings(
  prefixes: Iterable<string>,
  { catalog, leftOut }: Pick<Evidence, 'catalog' | 'leftOut'>,
): Sighting[] {
  const seen = [...new Set(prefixes)].flatMap((prefix) => {
    const releases = catalog.shown(prefix).releases(lenientSeries(prefix), leftOut)
    const { highest } = survey(releases, undefined)
    return highest ? [{ prefix, releases, highest }] : []
  })
  return seen.sort((a, b) => compare(b.highest.version, a.highest.version) || (a.prefix < b.prefix ? 1 : -1))
}

type Clues = Pick<Evidence, 'before' | 'tags' | 'context'>

/** The version that the package's manifest had at a release. */
export async function heldAt(
  manifest: VersionFile | undefined,
  { tag }: Release,
  { tags, context }: Clues,
): Promise<Version | undefined> {
  if (!manifest || !tags) return undefined
  const files = context.repository.filesAt(await tags.commitOf(tag))
  return readLeniently((await unlessBroken(readFileVersion(manifest, files)))?.text ?? '')
}

/** Whether the package's manifest has the version of the series' highest release: on the base, or at that release. */
export async function hasReleased(
  manifest: VersionFile | undefined,
  { highest }: Sighting,
  clues: Clues,
): Promise<boolean> {
  // Spellings of a label differ between a tag and a manifest.
  const isHighest = (version: Version | undefined): boolean =>
    version?.isPrerelease === highest.version.isPrerelease && compareCores(version, highest.version) === 0
  return isHighest(readLeniently(clues.before ?? '')) || isHighest(await heldAt(manifest, highest, clues))
}

/** One version may be shared by chance. Whether the manifest also had that of the release before the highest. */
export async function hasKeptStep(manifest: VersionFile | undefined, series: Sighting, clues: Clues): Promise<boolean> {
  const earlier = survey(series.releases, series.highest.version).below
  return (
    earlier !== undefined && hasReleased(manifest, { ...series, highest: earlier }, { ...clues, before: undefined })
  )
}
