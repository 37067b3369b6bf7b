import type { Outcome } from '../report/outcome.js';
import { type CheckResult, type Manner } from '../report/result.js';
import { type Halt } from '../rules/finding.js';
/** Whatever was thrown, as the finding that the check could not run. */
export declare function haltOf(error: unknown): Halt;
/** Yields what a step returned, and gives it back for the later steps to use. */
export declare function noted<Values extends Outcome>(step: Values | Promise<Values>): AsyncGenerator<Outcome, Values>;
/** A step that throws ends the check, and what the earlier ones returned is still reported. */
export declare function gather(start: Outcome, steps: AsyncIterable<Outcome>): Promise<Outcome>;
export declare function report(outcome: Outcome, manner: Manner): Promise<CheckResult>;
/** The result of a check that stopped before it had a version to look at. */
export declare function reportHalt(error: unknown, manner?: Manner): Promise<CheckResult>;
