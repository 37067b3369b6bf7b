import type { Version } from '../version/version.js';
import { Unseen, type History } from './history.js';
import type { Policy } from './policy.js';
import { type Release, type Survey } from './survey.js';
export type Obstacle = {
    readonly kind: 'lowest' | 'own-line' | 'denied';
} | {
    readonly kind: 'other-major' | 'contains' | 'lacks';
    readonly release: Release;
} | {
    readonly kind: 'cut-from';
    readonly release: Release;
    readonly branch: string;
} | Unseen;
/** A backport whose commit lacks its baseline passes with a warning. */
export type Standing = Obstacle | {
    readonly kind: 'backport' | 'off-branch';
};
export declare function isObstacle(standing: Standing): standing is Obstacle;
/** Whether a version below the highest release is a backport onto `baseline`, or else what keeps it from being one. */
export declare function standingOf(version: Version, baseline: Release | undefined, { above, highest }: Survey, { backports }: Policy, history: History): Promise<Standing>;
