// What the files on prefixes share: a prefix that has releases, and whether a package was released under it.
import { unlessBroken } from '../../manifest/error.js';
import { lenientSeries, readLeniently } from '../../rules/series.js';
import { survey } from '../../rules/survey.js';
import { compare, compareCores } from '../../version/compare.js';
import { readFileVersion } from '../version-files.js';
/** Those of the prefixes that have a release, the highest first. */
export function sightings(prefixes, { catalog, leftOut }) {
    const seen = [...new Set(prefixes)].flatMap((prefix) => {
        const releases = catalog.shown(prefix).releases(lenientSeries(prefix), leftOut);
        const { highest } = survey(releases, undefined);
        return highest ? [{ prefix, releases, highest }] : [];
    });
    return seen.sort((a, b) => compare(b.highest.version, a.highest.version) || (a.prefix < b.prefix ? 1 : -1));
}
/** The version that the package's manifest had at a release. */
export async function heldAt(manifest, { tag }, { tags, context }) {
    if (!manifest || !tags)
        return undefined;
    const files = context.repository.filesAt(await tags.commitOf(tag));
    return readLeniently((await unlessBroken(readFileVersion(manifest, files)))?.text ?? '');
}
/** Whether the package's manifest has the version of the series' highest release: on the base, or at that release. */
export async function hasReleased(manifest, { highest }, clues) {
    // Spellings of a label differ between a tag and a manifest.
    const isHighest = (version) => version?.isPrerelease === highest.version.isPrerelease && compareCores(version, highest.version) === 0;
    return isHighest(readLeniently(clues.before ?? '')) || isHighest(await heldAt(manifest, highest, clues));
}
/** One version may be shared by chance. Whether the manifest also had that of the release before the highest. */
export async function hasKeptStep(manifest, series, clues) {
    const earlier = survey(series.releases, series.highest.version).below;
    return (earlier !== undefined && hasReleased(manifest, { ...series, highest: earlier }, { ...clues, before: undefined }));
}
