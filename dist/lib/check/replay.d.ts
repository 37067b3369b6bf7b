import type { Settings } from '../options/settings.js';
import type { Outcome } from '../report/outcome.js';
import type { Opened } from '../repository/open.js';
import { type DatedTag, type TaggedHistory } from '../repository/repository.js';
export type Tag = Pick<DatedTag, 'name' | 'commit'>;
/** By date. Tags of one moment are taken as they would best have been pushed: the lowest first, and moving tags last. */
export declare function inOrderOfMaking({ tags }: TaggedHistory): DatedTag[];
export interface Replay {
    /** Makes the tag exist. */
    add(tag: Tag): void;
    /** Checks a tag that was added, as on its push. */
    check(tag: Tag): Promise<Outcome>;
}
/** It starts with no tags. */
export declare function startReplay(settings: Settings, opened: Opened, history: TaggedHistory): Promise<Replay>;
