import type { AuditedRelease } from '../report/audit.js';
import type { Tag } from './replay.js';
export interface Next extends Tag {
    /** Globs for the higher tags that the project has gone on below. */
    readonly strays: readonly string[];
}
export declare function nextReleases(releases: readonly AuditedRelease[], tags: readonly Tag[]): Next[];
