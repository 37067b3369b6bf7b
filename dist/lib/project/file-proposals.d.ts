import type { Context } from './context.js';
import type { Proposal, Proposals } from './proposal.js';
export declare function proposeFromFiles(start: Proposal, context: Context): Promise<Proposals>;
