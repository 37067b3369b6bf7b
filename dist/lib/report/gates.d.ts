import type { FindingOf } from '../rules/finding.js';
import { type Words } from './words.js';
export declare function wrongBranch({ wanted, base, isNoneThere }: FindingOf<'wrong-branch'>): Words;
export declare function unsigned({ tag, isLightweight, reason }: FindingOf<'unsigned'>): Words;
