import type { Version } from '../version/version.js';
import type { Policy } from './policy.js';
import { type Release, type Survey } from './survey.js';
/** Why a question about the history has no answer. */
export interface Unseen {
    readonly cause: string;
    /** Whether a second try may succeed. */
    readonly isPassing?: boolean;
}
/** What the rules may ask about the commit being checked. */
export interface History {
    /** Whether the tag is on that commit or on one of its ancestors. */
    contains(tag: string): Promise<boolean | Unseen>;
    isAt(tag: string): Promise<boolean | Unseen>;
}
export type Obstacle = {
    readonly kind: 'lowest' | 'own-line' | 'denied';
} | {
    readonly kind: 'other-major' | 'contains' | 'lacks';
    readonly release: Release;
} | ({
    readonly kind: 'unseen';
} & Unseen);
/** Whether `question` holds for any tag of the release. */
export declare function forAnyTag(release: Release, question: (tag: string) => Promise<boolean | Unseen>): Promise<boolean | Unseen>;
/** What keeps a version below the highest release from being a backport onto `baseline`, if anything does. */
export declare function backportObstacle(version: Version, baseline: Release | undefined, { above, highest }: Survey, { backports }: Policy, history: History): Promise<Obstacle | undefined>;
