import type { Version } from '../version/version.js';
import { type Finding } from './finding.js';
import { type Series } from './series.js';
/** A tag with the series' prefix that its scheme cannot read. */
export interface Unread {
    readonly tag: string;
    /** Under another scheme; or, where none reads it, its leading numbers. */
    readonly version: Version;
    readonly isLone: boolean;
    /** The value of `scheme` that would read it, in words. */
    readonly scheme: string | undefined;
}
/** The unread tags among `strays`, less the moving tags of any release in `tags`. The highest comes first. */
export declare function unreadTags(strays: readonly string[], tags: readonly string[], series: Series): Unread[];
/** A warning if an unread tag looks higher than the baseline. */
export declare function warnOfUnread(unread: readonly Unread[], baseline: Version | undefined, { scheme }: Series): Finding[];
/** For an empty series: an error if another scheme would read some of its tags. */
export declare function suggestScheme(unread: readonly Unread[], { scheme }: Series): Finding | undefined;
/** For an empty series: a finding if tags with other prefixes exist. Only a prefix that the user chose may be new. */
export declare function suggestPrefix(tags: readonly string[], series: Series, isChosen: boolean): Finding | undefined;
/** A package of a monorepo that is checked with no prefix is compared with the tags of the root, not with its own. */
export declare function warnOfPackageTags(tags: readonly string[], folder: string, series: Series): Finding[];
