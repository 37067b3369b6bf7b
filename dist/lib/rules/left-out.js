// Prereleases that do not stand in a version's way: those that were abandoned, and those of a placeholder's own x.y.z.
import { compare, compareCores } from '../version/compare.js';
import { orUnseen } from './history.js';
import { onlyThose, survey } from './survey.js';
/** So many lower stable releases, made on top of a prerelease, show that it was given up. */
const RELEASES_TO_ABANDON = 3;
/** In a version file such a label only says "not yet released". In a tag or a typed version it is a prerelease's. */
export function hasPlaceholderLabel({ prerelease }) {
    return /snapshot$|^dev0?$/i.test(prerelease);
}
export function arePrereleasesOfOneXyz(a, b) {
    return a.isPrerelease && b.isPrerelease && compareCores(a, b) === 0;
}
export function withoutPrereleasesOf(releases, prerelease) {
    return onlyThose(releases, (version) => !arePrereleasesOfOneXyz(version, prerelease));
}
/** Backports may lie among the releases that contain it. The search ends after as many that do not. */
async function isAbandoned(prerelease, releases, history) {
    let [containing, lacking, lower] = [0, 0, prerelease];
    while (containing < RELEASES_TO_ABANDON && lacking < RELEASES_TO_ABANDON) {
        const next = survey(releases, lower.version).stableBelow;
        if (!next)
            return false;
        lower = next;
        if ((await orUnseen(history.isAncestor({ tag: prerelease.tag }, { tag: next.tag }))) === true)
            containing++;
        else
            lacking++;
    }
    return containing === RELEASES_TO_ABANDON;
}
/** The last of a run of prereleases above the version, if that run was abandoned. Whoever takes it up again is held to it. */
export async function abandonedAbove(version, { highest, above }, releases, history) {
    for (const release of highest?.tag === above?.tag ? [highest] : [highest, above]) {
        if (!release?.version.isPrerelease || compareCores(release.version, version) === 0)
            continue;
        const { below } = survey(releases, release.version.core());
        const last = below && compare(below.version, release.version) > 0 ? below : release;
        if (await isAbandoned(last, releases, history))
            return last;
    }
    return undefined;
}
