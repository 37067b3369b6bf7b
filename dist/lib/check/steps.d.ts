import type { Context } from '../project/context.js';
import type { Proposal } from '../project/proposal.js';
import type { Note } from './outcome.js';
/** Advice tries other versions. `plain` tries no backport, as that asks the history; a replay does without any. */
export type Advising = 'full' | 'plain' | 'none';
export declare function runSteps(proposal: Proposal, context: Context, note: Note, advising: Advising): Promise<unknown>;
