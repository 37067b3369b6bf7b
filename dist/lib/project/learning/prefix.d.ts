import type { Evidence, PrefixChoice } from './series.js';
export declare function learnPrefix(evidence: Evidence): Promise<PrefixChoice>;
