import { type TagList } from '../repository/repository.js';
import { type History } from '../rules/history.js';
import type { Context } from './context.js';
import type { Proposal } from './proposal.js';
/** The commit that the version's tag is on, or will be on. */
export declare function commitUnderCheck(proposal: Proposal, underCheck: string | undefined, tags: TagList | undefined, { run, repository }: Context): Promise<string>;
export declare function historyOf({ proposal, underCheck }: {
    proposal: Proposal;
    underCheck: string | undefined;
}, tags: TagList | undefined, context: Context): History;
