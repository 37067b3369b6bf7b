import type { Context } from '../project/context.js';
import type { Proposal } from '../project/proposal.js';
import type { Note } from './outcome.js';
/**
 * How much is looked into beyond the status. Advice tries other versions, and under `plain` no backport, as that asks the
 * history. A replay wants the status alone.
 */
export type Depth = 'full' | 'plain' | 'status';
export declare function runSteps(proposal: Proposal, context: Context, note: Note, depth: Depth): Promise<unknown>;
