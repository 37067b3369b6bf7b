import type { Version } from '../version/version.js';
export interface Explanation {
    readonly cause?: string | undefined;
    readonly cure?: string | undefined;
}
/** For a version that is not above `obstacle`. Only one with the same numbers can be a surprise. */
export declare function explainSurprise(version: Version, obstacle: Version): Explanation;
