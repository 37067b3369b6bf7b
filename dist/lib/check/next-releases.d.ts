import type { AuditedRelease } from '../report/audit.js';
import type { Tag } from './replay.js';
export interface Next extends Tag {
    /** Globs for the higher tags that the project has gone on below. */
    readonly strays: readonly string[];
    /** Whether its series has the latest tag. Any other may have been given up. */
    readonly isLatest: boolean;
}
export declare function nextReleases(releases: readonly AuditedRelease[], tags: readonly Tag[]): Next[];
