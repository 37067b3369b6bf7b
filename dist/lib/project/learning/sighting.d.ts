import type { VersionFile } from '../../manifest/version-file.js';
import { type Release, type Releases } from '../../rules/survey.js';
import type { Version } from '../../version/version.js';
import type { Evidence } from './series.js';
/** A series whose scheme is not yet known, read leniently. */
export interface Sighting {
    readonly prefix: string;
    readonly releases: Releases;
    readonly highest: Release;
}
/** Those of the prefixes that have a release, the highest first. */
export declare function sightings(prefixes: Iterable<string>, { catalog, leftOut }: Pick<Evidence, 'catalog' | 'leftOut'>): Sighting[];
type Clues = Pick<Evidence, 'before' | 'tags' | 'context'>;
/** The version that the package's manifest had at a release. */
export declare function heldAt(manifest: VersionFile | undefined, { tag }: Release, { tags, context }: Clues): Promise<Version | undefined>;
/** Whether the package's manifest has the version of the series' highest release: on the base, or at that release. */
export declare function hasReleased(manifest: VersionFile | undefined, { highest }: Sighting, clues: Clues): Promise<boolean>;
/** One version may be shared by chance. Whether the manifest also had that of the release before the highest. */
export declare function hasKeptStep(manifest: VersionFile | undefined, series: Sighting, clues: Clues): Promise<boolean>;
export {};
