import { type Finding } from '../rules/finding.js';
import type { Outcome } from './outcome.js';
import type { WordedFinding } from './result.js';
export declare function wordFinding(finding: Finding): WordedFinding;
export declare function wordFindings(outcome: Outcome): WordedFinding[];
