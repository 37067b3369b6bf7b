import type { Context } from '../project/context.js';
import type { Proposal } from '../project/proposal.js';
import type { Note } from './outcome.js';
/** A replay of a whole history does without the advice, which tries other versions. */
export declare function runSteps(proposal: Proposal, context: Context, note: Note, isAdvised?: boolean): Promise<unknown>;
