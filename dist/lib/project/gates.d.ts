import type { TagList } from '../repository/repository.js';
import type { Step } from '../rules/finding.js';
import type { Candidate } from './agreement.js';
import type { Context } from './context.js';
export type Gate = (candidate: Candidate, tags: TagList | undefined, context: Context) => Promise<Step>;
/** Each is a step of its own, so that a refusal by the first is reported though the second cannot be seen. */
export declare const GATES: Gate[];
