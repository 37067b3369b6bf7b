import { type Finding } from '../rules/finding.js';
import type { Outcome } from './outcome.js';
import type { WordedFinding } from './result.js';
/** `advice` names the version to choose instead. `more` has the least likely cures. */
export declare function wordFinding(finding: Finding, advice?: string, more?: string): WordedFinding;
export declare function wordFindings(outcome: Outcome): WordedFinding[];
