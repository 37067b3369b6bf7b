// A group of tags that is asked about thousands of times as it grows, as when a history is replayed. It keeps its releases
// in order, so that a question looks only at the ones around its answer.
import { compare } from '../version/compare.js';
import { isSemver, TagGroup } from './catalog.js';
import { isRelease, versionOfTag } from './series.js';
import { asUnread } from './unread-tags.js';
/** The index of the first release above `version`. */
function firstAbove(sorted, version) {
    let [low, high] = [0, sorted.length];
    while (low < high) {
        const middle = (low + high) >>> 1;
        if (compare(sorted[middle].version, version) > 0)
            high = middle;
        else
            low = middle + 1;
    }
    return low;
}
/** The releases of one scheme, lowest first. It catches up with the group's tags when it is asked. */
class Order {
    #series;
    #seen;
    constructor(prefix, scheme) {
        this.all = [];
        /** Kept under `loose`: the releases that are not SemVer, and the tags that only look like releases. */
        this.nonSemver = [];
        this.unread = [];
        this.#seen = 0;
        this.#series = { prefix, scheme, isIgnored: () => false };
    }
    catchUp(names) {
        for (; this.#seen < names.length; this.#seen++) {
            const tag = names[this.#seen] ?? '';
            const version = versionOfTag(this.#series, tag);
            if (!version) {
                if (asUnread(tag, this.#series))
                    this.unread.push(tag);
                continue;
            }
            const release = { version, tag, twins: [] };
            const isOdd = version.scheme === 'loose' && !isSemver(release);
            for (const list of isOdd ? [this.all, this.nonSemver] : [this.all])
                list.splice(firstAbove(list, version), 0, release);
        }
        return this;
    }
}
export class SortedGroup extends TagGroup {
    #known = new Set();
    #orders = {};
    #order(scheme) {
        return (this.#orders[scheme] ??= new Order(this.prefix, scheme)).catchUp(this.names);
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
        const { nonSemver, unread } = this.#order('loose');
        const from = nonSemver.findLastIndex(({ version }) => version.major < floor.major || (version.major === floor.major && version.minor < floor.minor));
        // A lone number matters only where there is no release.
        const tags = [
            ...unread.filter((tag) => tag.includes('.', this.prefix.length)),
            ...nonSemver.slice(from + 1).map(({ tag }) => tag),
        ];
        return tags.filter((tag) => !leftOut.includes(tag) && !versionOfTag(series, tag));
    }
    *nonSemver(leftOut, floor) {
        const { nonSemver } = this.#order('loose');
        for (let at = nonSemver.length - 1; at >= 0; at--) {
            const release = nonSemver[at];
            if (floor && compare(release.version, floor) <= 0)
                return;
            if (isRelease(release.version) && !leftOut.includes(release.tag))
                yield release;
        }
    }
}
