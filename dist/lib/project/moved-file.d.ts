import type { BaseCommit, Context } from './context.js';
import type { Member } from './packages/package.js';
import type { VersionFiles } from './version-files.js';
/** Where the file was before the change linked to it, or moved its package. */
export declare function formerPath(path: string, member: Member | undefined, files: VersionFiles, tip: BaseCommit, context: Context): Promise<string | undefined>;
