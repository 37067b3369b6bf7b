// Whether a package was released under a series: its manifest then had the version of that series' releases.
import type { VersionFile } from '../manifest/version-file.js'
import { readLeniently } from '../rules/series.js'
import { survey, type Release } from '../rules/survey.js'
import { compareCores } from '../version/compare.js'
import type { Version } from '../version/version.js'
import type { TagEvidence, TagSeries } from './evidence.js'

type Manifest = VersionFile | undefined

/** Spellings of a label differ between a tag and a manifest. */
export function isVersionOf(release: Release, version: Version | undefined): boolean {
  return version?.isPrerelease === release.version.isPrerelease && compareCores(version, release.version) === 0
}

/** Whether the manifest had the version of a release at that release. */
export function tookPartIn(release: Release | undefined, manifest: Manifest, { versionAt }: TagEvidence): boolean {
  return release !== undefined && isVersionOf(release, versionAt(manifest, release))
}

/** Whether the manifest has the version of the series' highest release: on the base, or at that release. */
export function wasReleasedUnder(
  { highest }: TagSeries,
  manifest: Manifest,
  evidence: TagEvidence & { readonly onBase?: string | undefined },
): boolean {
  return isVersionOf(highest, readLeniently(evidence.onBase ?? '')) || tookPartIn(highest, manifest, evidence)
}

/** One version may be shared by chance. The one before it too is not. */
export function releaseBeforeHighest({ releases, highest }: TagSeries): Release | undefined {
  return survey(releases, highest.version).below
}
