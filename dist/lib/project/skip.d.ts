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
export declare function findSkip({ origin, tag, isTagDeleted }: Proposal, series: Series, context: Context): Promise<Step<{
    skip: Skip | undefined;
    underCheck?: string;
}>>;
