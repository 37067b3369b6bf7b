import type { FindingOf } from '../rules/finding.js';
import { type Words } from './words.js';
export declare function regression(finding: FindingOf<'regression'>): Words;
export declare function duplicate(finding: FindingOf<'duplicate'>): Words;
export declare function notBumped({ version, base }: FindingOf<'not-bumped'>): Words;
