import { type Draft } from '../repository/repository.js';
import { type Step } from '../rules/finding.js';
import type { Context } from './context.js';
/** The highest draft. Its tag is made only when it is published. */
export declare function findDraft(context: Context): Promise<Step<{
    draft: Draft;
}>>;
/** A backport is told by the run's commit, while the draft's tag will be made on its target. */
export declare function warnOfTarget({ target }: Draft, { repository, run }: Context): Promise<Step>;
