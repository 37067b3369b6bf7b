import type { Release } from './survey.js';
export declare class Unseen extends Error {
    readonly kind = "unseen";
    /** Whether a second try may succeed. */
    readonly isPassing: boolean;
    /** `reason` is git's or GitHub's own. */
    constructor(reason: string, isPassing?: boolean);
}
/** A commit's id, or a tag. */
export type Point = string | {
    readonly tag: string;
};
/** "The commit" is the one being checked. */
export interface History {
    /** Whether the tag is on the commit or on one of its ancestors. */
    contains(tag: string): Promise<boolean>;
    isAt(tag: string): Promise<boolean>;
    /** Whether the commit is the tag's, or one of its ancestors. */
    precedes(tag: string): Promise<boolean>;
    /** The latest commit that the tag and the commit share. */
    forkFrom(tag: string): Promise<string | undefined>;
    isAncestor(ancestor: Point, descendant: Point): Promise<boolean>;
    /** The default branch, if there is one and the commit lies on it. */
    defaultBranchWithCommit(): Promise<{
        readonly name: string;
        readonly tip: string;
    } | undefined>;
}
export declare function orUnseen<Answer>(question: Promise<Answer>): Promise<Answer | Unseen>;
/** Whether `question` holds for any tag of the release. */
export declare function forAnyTag(release: Release, question: (tag: string) => Promise<boolean>): Promise<boolean>;
