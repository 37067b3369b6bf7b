import { type Step } from '../rules/finding.js';
import type { Verdict } from '../rules/verdict.js';
import type { Candidate } from './agreement.js';
import type { Context } from './context.js';
import type { Compared } from './releases.js';
/** Warns of what the listing may have missed. If it showed no release at all, the same doubts are errors. */
export declare function weighDoubts(candidate: Candidate, { tags, leftOut }: Compared, { previous, survey }: Verdict, context: Context): Promise<Step>;
