import { compare } from './compare.js';
import { schemeFor, toVersion, toVersionOrNothing } from './parse.js';
import { Version } from './version.js';
function readList(list, options) {
    if (typeof list === 'string')
        throw new TypeError('Pass a list of versions, not one string.');
    const items = [...list];
    const parsed = items.find((item) => item instanceof Version);
    return [items, schemeFor(options, parsed)];
}
/**
 * Puts versions nearly in order, by packing x.y.z, stability and the place in the list into one number each. Numbers
 * sort with no call for each comparison, and the real sort then finds long runs. Equal versions keep their order.
 */
function presort(versions) {
    let [majors, minors, patches] = [0, 0, 0];
    for (const { major, minor, patch } of versions) {
        majors = Math.max(majors, Number(major) + 1);
        minors = Math.max(minors, Number(minor) + 1);
        patches = Math.max(patches, Number(patch) + 1);
    }
    const { length } = versions;
    if (majors * minors * patches * 2 * length > Number.MAX_SAFE_INTEGER)
        return versions;
    const keys = new Float64Array(length);
    versions.forEach(({ major, minor, patch, prerelease }, index) => {
        const numbers = (Number(major) * minors + Number(minor)) * patches + Number(patch);
        keys[index] = (numbers * 2 + (prerelease === '' ? 1 : 0)) * length + index;
    });
    keys.sort();
    return versions.map((_, index) => versions[(keys[index] ?? 0) % length]);
}
/** A new list, lowest first. Equal versions keep their order. An item that is no version throws a VersionError. */
export function sortVersions(list, options) {
    const [items, scheme] = readList(list, options);
    return presort(items.map((item) => Object.freeze(toVersion(item, scheme)))).sort(compare);
}
/** The highest version, or the first of several equal ones. Items that are no version are passed over. */
export function maxVersion(list, options) {
    const [items, scheme] = readList(list, options);
    let highest;
    for (const item of items) {
        const version = toVersionOrNothing(item, scheme);
        if (version && (!highest || compare(version, highest) > 0))
            highest = version;
    }
    return Object.freeze(highest);
}
