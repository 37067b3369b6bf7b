import type { Context } from '../context.js';
import { type VersionFiles } from '../version-files.js';
/** Whether it is a workspace's root that the change leaves alone, and that has not released under any series in use. */
export declare function isIdleRoot(files: VersionFiles, context: Context): Promise<boolean>;
