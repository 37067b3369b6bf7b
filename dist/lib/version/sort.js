import { compare } from './compare.js';
import { schemeFor, toVersion, toVersionOrNothing } from './parse.js';
import { Version } from './version.js';
function schemeOfList(list, options) {
    return schemeFor(options, list.find((item) => item instanceof Version));
}
/** A new list, lowest first. Equal versions keep their order. An item that is no version throws a VersionError. */
export function sortVersions(list, options) {
    const items = [...list];
    const scheme = schemeOfList(items, options);
    return items.map((item) => toVersion(item, scheme)).sort(compare);
}
/** The highest version, or the first of several equal ones. Items that are no version are passed over. */
export function maxVersion(list, options) {
    const items = [...list];
    const scheme = schemeOfList(items, options);
    let highest;
    for (const item of items) {
        const version = toVersionOrNothing(item, scheme);
        if (version && (!highest || compare(version, highest) > 0))
            highest = version;
    }
    return highest;
}
