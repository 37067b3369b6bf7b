import { Version, type Scheme } from '../version/version.js';
import type { Unreadable } from './finding.js';
export interface Series {
    readonly prefix: string;
    readonly scheme: Scheme;
    readonly isIgnored: (tag: string) => boolean;
    /** Whether the prefix was learnt. A tag without it may then still be checked in this series. */
    readonly isLearnt?: boolean;
    /** Where the scheme was learnt, it does not make a release of every tag that it can read. */
    readonly admits?: ((version: Version) => boolean) | undefined;
    /** What stands between the prefix and the version in the first tag. */
    readonly firstV?: string | undefined;
    /** Set where the package took no part in some or all of the releases, which `admits` then leaves out. */
    readonly isPartial?: boolean;
}
/** `1.19.1` for `1_19_1`, which SemVer alone does not take. */
export declare function dotted(text: string, scheme?: Scheme): string;
export declare function afterPrefix(written: string, prefix: string): string;
/** The version of a tag that is in the series. */
export declare function versionOfTag({ prefix, scheme, isIgnored, admits }: Series, tag: string): Version | undefined;
/** `loose` reads `2.3.x`, and `pep440` reads `2234`, but one names a branch and the other a build. */
export declare function isRelease({ prerelease, rank }: Version): boolean;
/** For tags whose scheme is not yet known. */
export declare function lenientSeries(prefix: string): Series;
export declare function readLeniently(text: string): Version | undefined;
export declare function vOf(tag: string, prefix: string): string;
/** The tag that a version would get, spelt like `model`, a tag of the series. */
export declare function tagFor(version: Version, { prefix, firstV }: Series, model: string | undefined): string;
/** A file often has build metadata that its tags leave out. Only `loose` takes that alone for a new version. */
export declare function tagForFile(version: Version, series: Series, model: string | undefined, previous: Version | undefined): string;
/** What spells the first tag of a learnt series: the version as it was typed, if that was with the prefix. */
export declare function typedModel(written: string, { prefix, isLearnt }: Series): string | undefined;
/** Where someone wrote a version. */
export type Origin = {
    readonly kind: 'input';
} | {
    readonly kind: 'tag' | 'draft';
    readonly tag: string;
} | {
    readonly kind: 'file';
    readonly file: string;
    readonly line: number;
};
/** Reads a version that someone wrote, with or without the prefix of the series before it. */
export declare function readWritten(written: string, series: Series): Version | Unreadable;
/** For `tag-prefix: '*'`: the shortest start, empty or ending in `/`, `@`, `-` or `_`, that leaves a version. */
export declare function prefixOf(name: string, scheme: Scheme): string | undefined;
/** The same, for a name in which no whole version follows: `cli/` for `cli/v1` and for `cli/v1.04`. */
export declare function apparentPrefixOf(name: string): string;
/** How a name could be read, were the prefix or the scheme another. */
export interface Reading {
    readonly prefix: string;
    readonly version: Version;
}
/** The version in `text` under any scheme, `preferred` first. A lone number is not taken for one. */
export declare function readUnderAnyScheme(text: string, preferred: Scheme): Version | undefined;
/** No name of a ref holds these. */
export declare function canStartTag(prefix: string): boolean;
/** The shortest prefix that leaves a version of any scheme. Unlike that of `prefixOf` it may end anyhow: `go1.21.0`. */
export declare function guessReading(name: string, preferred: Scheme): Reading | undefined;
/** The numbers of a name such as `v1` or `v1.4`, joined by a dot: the form that a moving tag has. */
export declare function abbreviationIn(text: string): string | undefined;
/** What the moving tags of a release would hold: `1` and `1.4` for 1.4.2. */
export declare function abbreviationsOf({ major, minor, rank }: Version): string[];
