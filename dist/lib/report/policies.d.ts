import type { Advice } from '../rules/advice.js';
import type { FindingOf } from '../rules/finding.js';
import type { Words } from './words.js';
export declare function prereleaseRefused({ why, version, baseline }: FindingOf<'prerelease-refused'>): Words;
export declare function bumpRefused({ version, baseline, bump, allowed }: FindingOf<'bump-refused'>): Words;
export declare function gap({ version, baseline }: FindingOf<'gap'>): Words;
export declare function outOfRange({ version, range, isForItsLabel }: FindingOf<'out-of-range'>): Words;
export declare function describeAdvice(advice: Advice): string;
