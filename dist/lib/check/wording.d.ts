import { type Finding } from '../rules/finding.js';
import type { Outcome } from './outcome.js';
export declare function previousSource(outcome: Outcome): string;
export declare function passMessage(outcome: Outcome): string;
/** A refused tag already exists, and would stand in the way of later releases. The last refusal says how to remove it. */
export declare function withTagCure(findings: readonly Finding[], { underCheck, known }: Outcome): readonly Finding[];
