// A listing of tags, sorted into groups by prefix, so that each of many checks looks only at its own.
import { compare } from '../version/compare.js';
import { toVersionOrNothing } from '../version/parse.js';
import { nameIn, prefixIn, subjectIn } from './prefix.js';
import { apparentPrefixOf, lenientSeries, versionOfTag } from './series.js';
import { releasesAmong, survey } from './survey.js';
/** Whether a tag that `loose` has read is SemVer as well. */
function isSemver({ tag, version }) {
    return tag.endsWith(version.original) && toVersionOrNothing(version.original, 'semver') !== undefined;
}
/** The tags that have one prefix. Each question takes one pass over them, which suits a check that asks a few. */
export class TagGroup {
    constructor(prefix) {
        this.names = [];
        this.prefix = prefix;
    }
    add(name) {
        this.names.push(name);
    }
    has(name) {
        return this.names.includes(name);
    }
    releases(series, leftOut) {
        return releasesAmong(this.names, series, leftOut);
    }
    /** Whether any tag is a release under some scheme. The first one nearly always is. */
    hasRelease(leftOut) {
        const [series, first = ''] = [lenientSeries(this.prefix), this.names[0]];
        if (!leftOut.includes(first) && versionOfTag(series, first))
            return true;
        return survey(this.releases(series, leftOut), undefined).highest !== undefined;
    }
    /** The tags that are not in the series. Those on lower lines than `floor` may be missing. */
    strays(series, leftOut, floor) {
        const strays = new Set();
        releasesAmong(this.names, series, leftOut, strays)(() => floor);
        return [...strays];
    }
    /** The tags that `loose` reads and SemVer does not, from the highest down to just above `floor`, a loose version. */
    nonSemver(leftOut, floor) {
        const found = [];
        this.releases(lenientSeries(this.prefix), leftOut)((version, tag) => {
            if ((!floor || compare(version, floor) > 0) && !isSemver({ version, tag }))
                found.push({ version, tag, twins: [] });
            return floor;
        });
        return found.sort((a, b) => compare(b.version, a.version) || (a.tag < b.tag ? 1 : -1));
    }
}
/** The prefix under which a tag is filed, be it a version or not. */
export function shownPrefixOf(name) {
    return prefixIn(name) ?? apparentPrefixOf(name);
}
export class Catalog {
    #names;
    #isIgnored;
    #Group;
    /** By the prefix that each tag shows, and by a prefix that was set, which may end anywhere. */
    #shown;
    #chosen = new Map();
    #prefixes;
    #named;
    constructor(names, isIgnored, Group = TagGroup) {
        this.#names = [...names];
        this.#isIgnored = isIgnored;
        this.#Group = Group;
    }
    /** For a history that is replayed tag by tag. */
    add(name) {
        this.#names.push(name);
        if (this.#shown)
            this.#file(name, this.#shown);
        for (const group of this.#chosen.values())
            this.#offer(name, group);
    }
    #file(name, groups) {
        if (this.#isIgnored(name))
            return;
        const prefix = shownPrefixOf(name);
        let group = groups.get(prefix);
        if (!group) {
            groups.set(prefix, (group = new this.#Group(prefix)));
            this.#prefixes = this.#named = undefined;
        }
        group.add(name);
    }
    #offer(name, group) {
        if (name.startsWith(group.prefix) && !this.#isIgnored(name))
            group.add(name);
    }
    #groups() {
        if (this.#shown)
            return this.#shown;
        const groups = new Map();
        for (const name of this.#names)
            this.#file(name, groups);
        return (this.#shown = groups);
    }
    /** Ignored tags too. */
    has(name) {
        if (!this.#shown || this.#isIgnored(name))
            return this.#names.lastIndexOf(name) >= 0;
        return this.shown(shownPrefixOf(name)).has(name);
    }
    /** Sorted. A group may turn out to hold no release. */
    prefixes() {
        const groups = this.#groups();
        return (this.#prefixes ??= [...groups.keys()].sort());
    }
    /** The prefixes that spell a name, with or without generic words. The empty name gives those that name nothing. */
    prefixesNaming(name) {
        if (!this.#named) {
            const named = new Map();
            for (const prefix of this.prefixes()) {
                for (const key of new Set([nameIn(prefix), subjectIn(prefix)]))
                    named.set(key, [...(named.get(key) ?? []), prefix]);
            }
            this.#named = named;
        }
        return this.#named.get(name) ?? [];
    }
    shown(prefix) {
        return this.#groups().get(prefix) ?? new this.#Group(prefix);
    }
    of({ prefix, isLearnt }) {
        if (isLearnt)
            return this.shown(prefix);
        const known = this.#chosen.get(prefix);
        if (known)
            return known;
        const group = new this.#Group(prefix);
        for (const name of this.#names)
            this.#offer(name, group);
        this.#chosen.set(prefix, group);
        return group;
    }
}
