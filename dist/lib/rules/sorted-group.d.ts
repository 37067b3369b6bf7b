import type { Version } from '../version/version.js';
import { TagGroup } from './catalog.js';
import { type Series } from './series.js';
import type { Release, Releases } from './survey.js';
export declare class SortedGroup extends TagGroup {
    #private;
    add(name: string): void;
    has(name: string): boolean;
    releases({ scheme, admits }: Series, leftOut: readonly string[]): Releases;
    strays(series: Series, leftOut: readonly string[], floor: Version | undefined): string[];
    nonSemver(leftOut: readonly string[], floor?: Version): Iterable<Release>;
}
