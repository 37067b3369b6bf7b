import { type Step } from '../rules/finding.js';
import type { Context } from './context.js';
import type { Proposal } from './proposal.js';
/** The highest draft that the scheme reads. */
export declare function proposeDraft(start: Proposal, context: Context): Promise<Step<{
    proposal: Proposal;
}>>;
