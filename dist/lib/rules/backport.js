import { lineOf, majorOf } from './survey.js';
/** Whether `question` holds for any tag of the release. */
export async function forAnyTag(release, question) {
    for (const tag of [release.tag, ...release.twins.toSorted()]) {
        const answer = await question(tag);
        if (answer !== false)
            return answer;
    }
    return false;
}
/** What keeps a version below the highest release from being a backport onto `baseline`, if anything does. */
export async function backportObstacle(version, baseline, { above, highest }, { backports }, history) {
    if (above && lineOf(above.version) === lineOf(version))
        return { kind: 'own-line' };
    if (!baseline)
        return { kind: 'lowest' };
    if (majorOf(baseline.version) !== majorOf(version))
        return { kind: 'other-major', release: baseline };
    if (backports !== 'auto')
        return backports === 'deny' ? { kind: 'denied' } : undefined;
    // The highest comes first: for the usual mistake, an old number on the main branch, that one question settles it.
    for (const release of [highest, above, baseline]) {
        const isContained = release !== undefined && (await forAnyTag(release, (tag) => history.contains(tag)));
        if (typeof isContained !== 'boolean')
            return { kind: 'unseen', ...isContained };
        if (release && isContained !== (release === baseline))
            return { kind: isContained ? 'contains' : 'lacks', release };
    }
    return undefined;
}
