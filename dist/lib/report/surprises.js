// Why a version that looks like a step up is none under its scheme, and which scheme would take it for one.
import { compare, compareCores } from '../version/compare.js';
import { toVersionOrNothing } from '../version/parse.js';
function isHigherUnder(scheme, version, obstacle) {
    const [ours, theirs] = [version, obstacle].map((each) => toVersionOrNothing(each, scheme));
    return ours !== undefined && theirs !== undefined && compare(ours, theirs) > 0;
}
/** rc10 after rc9. `rc.10` is no way out, as it is below `rc9` too. */
function labelsAsText(version, obstacle) {
    const dotted = version.prerelease.replace(/(?<=[a-z])-?(?=\d+(\.|$))/gi, '.');
    const habit = dotted === version.prerelease ? '' : ` From the next x.y.z on, write the number after a dot, as in ${dotted}.`;
    return {
        cause: `SemVer compares these labels as text, in which ${version.prerelease} comes before ${obstacle.prerelease}.`,
        cure: `To keep such labels, set "scheme" to loose, which ignores case and reads digits as numbers.${habit}`,
    };
}
/** For a version that is not above `obstacle`. Only one with the same numbers can be a surprise. */
export function explainSurprise(version, obstacle) {
    if (compareCores(version, obstacle) !== 0)
        return {};
    if (compare(version, obstacle) === 0) {
        if (version.build === obstacle.build || version.scheme !== 'semver')
            return {};
        const cure = isHigherUnder('loose', version, obstacle)
            ? 'To make build metadata count, set "scheme" to loose.'
            : undefined;
        return { cause: 'Build metadata does not make a new version.', cure };
    }
    if (!version.isPrerelease)
        return {};
    if (!obstacle.isPrerelease) {
        return {
            cause: `Its label makes it a prerelease, which comes before ${obstacle.core().toString()} itself.`,
            cure: isHigherUnder('pep440', version, obstacle)
                ? 'If it is meant as a post-release, set "scheme" to pep440.'
                : undefined,
        };
    }
    if (isHigherUnder('loose', version, obstacle) && version.scheme === 'semver')
        return labelsAsText(version, obstacle);
    return { cause: `The label ${version.prerelease} comes before ${obstacle.prerelease}.` };
}
