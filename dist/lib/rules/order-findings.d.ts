import type { Version } from '../version/version.js';
import type { Obstacle, Unseen } from './backport.js';
import { type Finding } from './finding.js';
import type { Policy } from './policy.js';
import { type Release } from './survey.js';
/** A version file before the change. */
export interface Base {
    readonly version: Version;
    /** For people: "main". */
    readonly name: string;
    /** The change has the version that it started from, though the base may have moved on since. */
    readonly isUntouched: boolean;
}
/** `inTheWay` is the top of the version's own line where that is higher than it, and otherwise the highest release. */
export declare function regression(version: Version, inTheWay: Release, highest: Release, obstacle: Obstacle): Finding;
/** `why` is what kept `unchanged` from passing it, where that was asked for. */
export declare function duplicate(version: Version, same: Release, { unchanged }: Policy, why: 'superseded' | 'other-commit' | Unseen | undefined): Finding;
export declare function notBumped(version: Version, base: Base): Finding;
export declare function belowBase(version: Version, base: Base): Finding;
