import type { Version } from '../version/version.js';
import type { Policy } from './policy.js';
import { type Facts, type Verdict } from './verdict.js';
export type Advice = {
    readonly kind: 'stable' | 'steps';
    readonly versions: readonly string[];
} | {
    readonly kind: 'lowest';
    readonly version: string;
    readonly backport: string | undefined;
} | {
    readonly kind: 'none';
    readonly policy: Policy;
};
/** What would pass in place of a refused version. */
export declare function advise(version: Version, verdict: Verdict, given: Facts, triesBackports?: boolean): Promise<Advice>;
