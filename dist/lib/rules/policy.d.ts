import type { Range } from '../range/range.js';
import type { Bump, NumberPart } from '../version/bump.js';
import type { Version } from '../version/version.js';
import type { Finding } from './finding.js';
export interface Policy {
    readonly prereleasePolicy: 'tiebreaker' | 'strict' | 'forbid';
    readonly backports: 'auto' | 'allow' | 'deny';
    readonly unchanged: 'fail' | 'pass' | 'pass-on-same-commit';
    readonly allowedBumps: readonly NumberPart[];
    readonly sequential: boolean;
    readonly range: Range | undefined;
}
/** The size of a step up: the first number that rose. An epoch counts as the major, and a fourth number as the patch. */
export declare function bumpBetween(baseline: Version, version: Version): Bump;
export declare function isNextInSequence({ major, minor, patch }: Version, baseline: Version): boolean;
/** The rules that hold wherever the version stands. */
export declare function versionRefusals(version: Version, policy: Policy): Finding[];
/** The rules on a step up from the baseline. A first release has none. */
export declare function stepRefusals(version: Version, baseline: Version | undefined, policy: Policy): Finding[];
