import { type TagList } from '../repository/repository.js';
import type { History } from '../rules/backport.js';
import type { Candidate } from './agreement.js';
import { type Context } from './context.js';
export declare function historyOf({ proposal, underCheck }: Candidate, tags: TagList | undefined, context: Context): History;
