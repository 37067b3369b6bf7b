import type { Version } from '../version/version.js';
import type { Finding } from './finding.js';
import { type Series } from './series.js';
import type { Release } from './survey.js';
/** A tag with the series' prefix that its scheme cannot read. */
export interface Unread {
    readonly tag: string;
    /** Under another scheme; or, where none reads it, its leading numbers. */
    readonly version: Version;
    readonly isLone: boolean;
    /** What follows the prefix, if another scheme reads it. */
    readonly readable: string | undefined;
}
export declare function asUnread(tag: string, { prefix, scheme, isIgnored }: Series): Unread | undefined;
/** `r62` and `release-7`: lone numbers whose prefix names nothing, or the repository. The highest comes first. */
export declare function prefixedLoneNumbers(tags: readonly string[], series: Series, repository: string): Unread[];
/** The unread tags among `strays`, less the moving tags of any of `tops`. The highest comes first. */
export declare function unreadTags(strays: readonly string[], tops: () => readonly Release[], series: Series): Unread[];
/** A warning if an unread tag looks higher than the baseline. */
export declare function warnOfUnread(unread: readonly Unread[], baseline: Version | undefined, { scheme }: Series): Finding[];
/** A prefix, by one of its tags. */
export interface PrefixUse {
    readonly prefix: string;
    readonly tag: string;
    readonly version: Version;
}
/** The prefixes of the tags that are not in the series, the commonest first. */
export declare function otherPrefixes(tags: readonly string[], series: Series): PrefixUse[];
