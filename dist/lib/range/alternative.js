// What every dialect's shorthands come down to, and how a version is matched against it.
import { compareCores } from '../version/compare.js';
import { endOf, LOWEST_LABEL, startOf } from './bound.js';
export function comparator(relation, bound) {
    return { relation, bound };
}
/** From `start` up to, but without, `end`. */
export function between(start, end) {
    return [comparator('>=', start), comparator('<', end)];
}
/**
 * A comparison with all the versions that a partial stands for: `>1.2` is `>=1.3.0`, and `<=1.2` is `<1.3.0-0`.
 * The dialects differ in whether the lower and the upper ends lie at a release or below its prereleases.
 */
export function compareWithSpan(relation, partial, lowerLabel, upperLabel = LOWEST_LABEL) {
    const fixed = partial.numbers.length;
    switch (relation) {
        case '=':
            return between(startOf(partial, lowerLabel), endOf(partial, fixed, upperLabel));
        case '>=':
            return [comparator('>=', startOf(partial, lowerLabel))];
        case '>':
            return [comparator('>=', endOf(partial, fixed, lowerLabel))];
        case '<':
            return [comparator('<', startOf(partial, upperLabel))];
        case '<=':
            return [comparator('<', endOf(partial, fixed, upperLabel))];
    }
}
/** Matching by precedence and nothing else. */
export function byPrecedence(comparators) {
    return { comparators, prereleasesOf: undefined, admitsStable: true };
}
/** The rule of npm and Cargo: a prerelease passes only if some bound is a prerelease of the same x.y.z. */
export function withPrereleaseOptIn(comparators) {
    const prereleasesOf = comparators.filter(({ bound }) => bound.label !== '').map(({ bound }) => bound.core);
    return { comparators, prereleasesOf, admitsStable: true };
}
function holds({ relation, bound }, version) {
    const order = bound.locate(version);
    switch (relation) {
        case '>=':
            return order >= 0;
        case '<':
            return order < 0;
        case '>':
            return order > 0;
        case '<=':
            return order <= 0;
        case '=':
            return order === 0;
        case '!=':
            return order !== 0;
    }
}
/** This is the hot path: plain loops, since a callback that closes over `version` would be allocated on each call. */
export function admits({ comparators, prereleasesOf, admitsStable }, version) {
    for (const each of comparators)
        if (!holds(each, version))
            return false;
    if (!version.isPrerelease)
        return admitsStable;
    if (prereleasesOf === undefined)
        return true;
    for (const core of prereleasesOf)
        if (compareCores(version, core) === 0)
            return true;
    return false;
}
