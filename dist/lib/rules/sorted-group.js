// A group of tags that is asked about thousands of times as it grows, as when a history is replayed. It keeps its releases
// in order, so that a question looks only at the ones around its answer.
import { compare } from '../version/compare.js';
import { TagGroup } from './catalog.js';
import { isRelease, versionOfTag } from './series.js';
import { asUnread } from './unread-tags.js';
/** The index of the first release above `version`. Most questions are about the top. */
function firstAbove(sorted, version) {
    let [low, high] = [0, sorted.length];
    for (let middle = high - 1; low < high; middle = (low + high) >>> 1) {
        if (compare(sorted[middle].version, version) > 0)
            high = middle;
        else
            low = middle + 1;
    }
    return low;
}
function insert(sorted, version, tag) {
    sorted.splice(firstAbove(sorted, version), 0, { version, tag, twins: [] });
}
/** The releases of one scheme, lowest first. It catches up with a growing list of tags when it is asked. */
class Order {
    #series;
    #seen;
    constructor(prefix, scheme) {
        this.all = [];
        /** The tags that the scheme does not read. */
        this.others = [];
        /** Those of them that look like releases all the same. */
        this.unread = [];
        this.#seen = 0;
        this.#series = { prefix, scheme, isIgnored: () => false };
    }
    catchUp(names) {
        for (; this.#seen < names.length; this.#seen++) {
            const tag = names[this.#seen] ?? '';
            const version = versionOfTag(this.#series, tag);
            if (version)
                insert(this.all, version, tag);
            else
                this.others.push(tag);
            if (!version && asUnread(tag, this.#series))
                this.unread.push(tag);
        }
        return this;
    }
}
export class SortedGroup extends TagGroup {
    #known = new Set();
    #orders = {};
    #odd = new Order(this.prefix, 'loose');
    #order(scheme) {
        return (this.#orders[scheme] ??= new Order(this.prefix, scheme)).catchUp(this.names);
    }
    /** The tags that are not SemVer, as `loose` reads them. */
    #oddOrder() {
        return this.#odd.catchUp(this.#order('semver').others);
    }
    add(name) {
        super.add(name);
        this.#known.add(name);
    }
    has(name) {
        return this.#known.has(name);
    }
    releases({ scheme, admits }, leftOut) {
        const { all } = this.#order(scheme);
        const counts = ({ tag, version }) => !leftOut.includes(tag) && admits?.(version) !== false;
        return (visit, near) => {
            let nearest = near ? firstAbove(all, near) : all.length;
            while (nearest < all.length && !counts(all[nearest]))
                nearest++;
            // From the top, once a stable release and its twins are seen, the walk may go on from here.
            const resume = nearest < all.length ? firstAbove(all, all[nearest].version) : all.length;
            let floor;
            let stable;
            for (let at = all.length - 1; at >= 0; at--) {
                if (at >= resume && stable && compare(all[at].version, stable) < 0)
                    at = resume - 1;
                const release = all[at];
                if (floor && compare(release.version, floor) < 0)
                    return;
                if (!counts(release))
                    continue;
                floor = visit(release.version, release.tag);
                if (!release.version.isPrerelease)
                    stable ??= release.version;
            }
        };
    }
    strays(series, leftOut, floor) {
        if (!floor)
            return super.strays(series, leftOut, floor);
        const { all: nonSemver, unread } = this.#oddOrder();
        const from = nonSemver.findLastIndex(({ version }) => version.major < floor.major || (version.major === floor.major && version.minor < floor.minor));
        // A lone number matters only where there is no release.
        const tags = [
            ...unread.filter((tag) => tag.includes('.', this.prefix.length)),
            ...nonSemver.slice(from + 1).map(({ tag }) => tag),
        ];
        return tags.filter((tag) => !leftOut.includes(tag) && !versionOfTag(series, tag));
    }
    *nonSemver(leftOut, floor) {
        const nonSemver = this.#oddOrder().all;
        for (let at = nonSemver.length - 1; at >= 0; at--) {
            const release = nonSemver[at];
            if (floor && compare(release.version, floor) <= 0)
                return;
            if (isRelease(release.version) && !leftOut.includes(release.tag))
                yield release;
        }
    }
}
