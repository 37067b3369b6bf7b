// Where a version stands among the releases. One pass finds all that the rules ask about, with no sort and no list kept.
import { compare } from '../version/compare.js';
import { versionOfTag } from './series.js';
const NO_TWINS = [];
/** Each pass also adds to `strays` the tags that have the prefix but are not in the series. */
export function releasesAmong(tags, series, leftOut, strays = new Set()) {
    return (visit) => {
        for (const tag of tags) {
            const version = versionOfTag(series, tag);
            if (leftOut.includes(tag))
                continue;
            if (version)
                visit(version, tag);
            else if (tag.startsWith(series.prefix))
                strays.add(tag);
        }
    };
}
export function nameOf({ tag, version }) {
    return tag || version.toString();
}
/** The higher of the two for `direction` 1, the lower for -1. Of twins the last by name leads, whatever their order. */
function keep(best, version, tag, direction) {
    const order = best ? compare(version, best.version) : direction;
    if (!best || order === direction)
        return { version, tag, twins: NO_TWINS };
    if (order !== 0)
        return best;
    const twins = best.twins === NO_TWINS ? [] : best.twins;
    twins.push(tag > best.tag ? best.tag : tag);
    return tag > best.tag ? { version, tag, twins } : { ...best, twins };
}
/** With no version to place, every release counts as below it. */
export function survey(releases, proposed) {
    let below;
    let above;
    let top;
    let same;
    let stableBelow;
    let hasStableAbove = false;
    releases((version, tag) => {
        const side = proposed ? compare(version, proposed) : -1;
        if (side < 0) {
            below = keep(below, version, tag, 1);
            if (!version.isPrerelease)
                stableBelow = keep(stableBelow, version, tag, 1);
        }
        else if (side > 0) {
            above = keep(above, version, tag, -1);
            top = keep(top, version, tag, 1);
            hasStableAbove ||= !version.isPrerelease;
        }
        else {
            same = keep(same, version, tag, 1);
        }
    });
    return { highest: top ?? same ?? below, below, above, same, stableBelow, hasStableAbove };
}
export function majorOf({ rank, major }) {
    return `${rank?.epoch ?? 0}!${major}`;
}
/** Versions with the same key are on one x.y line. */
export function lineOf(version) {
    return `${majorOf(version)}.${version.minor}`;
}
/** The highest release of each x.y line that reaches `version` or lies above it, lowest first. */
export function lineTopsFrom(releases, proposed) {
    const tops = new Map();
    releases((version, tag) => {
        if (compare(version, proposed) < 0)
            return;
        const line = lineOf(version);
        tops.set(line, keep(tops.get(line), version, tag, 1));
    });
    return [...tops.values()].sort((a, b) => compare(a.version, b.version));
}
