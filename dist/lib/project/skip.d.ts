import type { Step } from '../rules/finding.js';
import { type Series } from '../rules/series.js';
import type { Context } from './context.js';
import type { Proposal } from './proposal.js';
export type Skip = {
    readonly tag: string;
} & ({
    readonly why: 'deleted' | 'ignored';
} | {
    readonly why: 'other-package';
    readonly prefix: string;
} | {
    readonly why: 'moving';
    readonly release: string;
});
type Skipping = Step<{
    skip?: Skip | undefined;
    underCheck?: string;
}>;
/** What needs no look at the other tags. */
export declare function skipUnread({ origin, tag, isTagDeleted }: Proposal, { isIgnored }: Context): Skipping;
export declare function skipInSeries({ origin, tag }: Proposal, series: Series, context: Context): Promise<Skipping>;
export {};
