import { type Step } from '../rules/finding.js';
import type { Context } from './context.js';
import type { Proposal } from './proposal.js';
/** The highest draft that the scheme reads. With none set, a bare one that the learnt scheme refuses gives way to SemVer's. */
export declare function proposeDraft(start: Proposal, context: Context): Promise<Step<{
    proposal: Proposal;
}>>;
