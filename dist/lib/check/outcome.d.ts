import type { Proposals } from '../project/proposal.js';
import type { Outcome } from '../report/outcome.js';
import { type CheckResult, type Manner } from '../report/result.js';
/** Keeps what a step returned for the report, and gives it back for the later steps. */
export type Note = <Values extends Outcome>(step: Values) => Values;
/** A step that throws ends the check, and what the earlier ones returned is still reported. */
export declare function gather(start: Outcome, run: (note: Note) => Promise<unknown>): Promise<Outcome>;
export declare function reportAll(outcomes: readonly Outcome[], { packages, findings }: Proposals, manner: Manner): Promise<CheckResult>;
/** The result of a check that stopped before it had a version to look at. */
export declare function reportHalt(error: unknown, manner?: Manner): Promise<CheckResult>;
