import type { Settings } from '../options/settings.js';
import type { AuditedRelease, NextRelease, Suggested } from '../report/audit.js';
import type { Opened } from '../repository/open.js';
import type { DatedTag, TaggedHistory } from '../repository/repository.js';
/** Where no set lets them all pass, it is the smallest that lets the most pass. */
export declare function suggest(releases: readonly AuditedRelease[], tags: readonly DatedTag[], settings: Settings, opened: Opened, history: TaggedHistory): Promise<{
    added: Suggested;
    next: NextRelease[];
}>;
