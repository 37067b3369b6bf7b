import { schemeFor, toVersion } from './parse.js';
import { compareSemverLabels } from './semver.js';
/** Compares two keys step by step, from `start`. The shorter goes on as `padding`. */
function compareKeys(a, b, padding, start) {
    for (let index = start; index < a.length || index < b.length; index++) {
        const left = a[index] ?? padding;
        const right = b[index] ?? padding;
        if (left === right)
            continue;
        if ((typeof left === 'string') !== (typeof right === 'string'))
            return typeof left === 'string' ? 1 : -1;
        return left < right ? -1 : 1;
    }
    return 0;
}
function compareFirstThree(a, b) {
    if (a.major !== b.major)
        return a.major < b.major ? -1 : 1;
    if (a.minor !== b.minor)
        return a.minor < b.minor ? -1 : 1;
    if (a.patch !== b.patch)
        return a.patch < b.patch ? -1 : 1;
    return 0;
}
/** @internal Orders by the numbers alone: the epoch, x.y.z and any further ones. The schemes may differ. */
export function compareCores(a, b) {
    if (a.rank === undefined && b.rank === undefined)
        return compareFirstThree(a, b);
    const epochA = a.rank?.epoch ?? 0;
    const epochB = b.rank?.epoch ?? 0;
    if (epochA !== epochB)
        return epochA < epochB ? -1 : 1;
    return compareFirstThree(a, b) || compareKeys(a.rank?.numbers ?? [], b.rank?.numbers ?? [], 0, 3);
}
/** @internal Orders two versions of one scheme by their labels alone. */
export function compareLabels(a, b) {
    if (a.rank === undefined || b.rank === undefined)
        return compareSemverLabels(a.prerelease, b.prerelease);
    return compareKeys(a.rank.label, b.rank.label, -1, 0);
}
/** @internal Precedence, of two versions of one scheme. */
export function compare(a, b) {
    if (a.rank === undefined || b.rank === undefined) {
        return compareFirstThree(a, b) || compareSemverLabels(a.prerelease, b.prerelease);
    }
    return compareCores(a, b) || compareLabels(a, b) || compareKeys(a.rank.build, b.rank.build, -1, 0);
}
/** -1 when `a` comes before `b`, 1 when it comes after, and 0 when they are the same version. */
export function compareVersions(a, b, options) {
    const scheme = schemeFor(options, typeof a === 'string' ? b : a);
    return compare(toVersion(a, scheme), toVersion(b, scheme));
}
