import type { Version } from '../version/version.js';
import { type Series } from './series.js';
import { type Release, type Releases } from './survey.js';
/** The tags that have one prefix. Each question takes one pass over them, which suits a check that asks a few. */
export declare class TagGroup {
    readonly prefix: string;
    protected readonly names: string[];
    constructor(prefix: string);
    add(name: string): void;
    has(name: string): boolean;
    releases(series: Series, leftOut: readonly string[]): Releases;
    /** Whether any tag is a release under some scheme. The first one nearly always is. */
    hasRelease(leftOut: readonly string[]): boolean;
    /** The tags that are not in the series. Those on lower lines than `floor` may be missing. */
    strays(series: Series, leftOut: readonly string[], floor: Version | undefined): string[];
    /** The tags that `loose` reads and SemVer does not, from the highest down to just above `floor`, a loose version. */
    nonSemver(leftOut: readonly string[], floor?: Version): Iterable<Release>;
}
/** The prefix under which a tag is filed, be it a version or not. */
export declare function shownPrefixOf(name: string): string;
export declare class Catalog {
    #private;
    constructor(names: readonly string[], isIgnored: (tag: string) => boolean, Group?: typeof TagGroup);
    /** For a history that is replayed tag by tag. */
    add(name: string): void;
    /** Ignored tags too. */
    has(name: string): boolean;
    /** Sorted. A group may turn out to hold no release. */
    prefixes(): readonly string[];
    /** The prefixes that spell a name, with or without generic words. The empty name gives those that name nothing. */
    prefixesNaming(name: string): readonly string[];
    shown(prefix: string): TagGroup;
    of({ prefix, isLearnt }: Pick<Series, 'prefix' | 'isLearnt'>): TagGroup;
}
