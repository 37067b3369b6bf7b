import type { Step } from '../../rules/finding.js';
import type { History } from '../../rules/history.js';
import { type Series } from '../../rules/series.js';
import type { Scheme, Version } from '../../version/version.js';
import type { Context, Listing } from '../context.js';
import type { Proposal } from '../proposal.js';
/** What each half of a series was learnt from. */
export interface Learnt {
    readonly prefix: 'input' | 'written' | 'bare' | 'only' | 'name' | 'went-on' | 'manifest' | 'new' | 'undecided';
    readonly scheme: {
        readonly from: 'input' | 'semver';
    } | {
        readonly from: 'file' | 'habit';
        readonly example: string;
    };
}
/** What the learning goes by. */
export interface Evidence extends Listing {
    readonly proposal: Proposal;
    readonly context: Context;
    readonly history: History;
    /** The proposed version, read leniently. */
    readonly version: Version | undefined;
    /** The tag that names it, which is no evidence of any habit. */
    readonly leftOut: readonly string[];
    /** The version on the base, as it is written. */
    readonly before: string | undefined;
}
/**
 * `firstV` is set for a package that is in no series: no tag is then its release, and the prefix only spells
 * its first. `last` is set for one that took no part in the releases after that.
 */
export type PrefixChoice = Step<{
    prefix: string;
    from: Learnt['prefix'];
    firstV?: string;
    last?: Version;
}>;
export type SchemeChoice = Pick<Series, 'scheme' | 'admits'> & {
    readonly learnt: Learnt['scheme'];
};
export declare const SEMVER: SchemeChoice;
/** The scheme, where the input or a Python version file sets it. */
export declare function givenScheme({ settings, namedFiles }: Context, firstFile?: string | undefined): SchemeChoice | undefined;
/** For `tag-prefix: '*'`. */
export declare function prefixUnder(scheme: Scheme | undefined, name: string): string | undefined;
export declare function findSeries(proposal: Proposal, context: Context): Promise<Step<{
    series: Series;
    learnt: Learnt;
}>>;
