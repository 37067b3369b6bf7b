import { type Files } from '../../repository/repository.js';
import type { Context } from '../context.js';
export interface Folder {
    /** The manifests to read there. With none named, all are. */
    readonly manifests: readonly string[] | undefined;
    /** `packages` names it letter for letter, so it counts even if it is private. */
    readonly isNamed: boolean;
}
/** By path from the root, below the working directory. Only their manifests tell which of them are packages. */
export declare function packageFolders(files: Files, context: Context): Promise<Map<string, Folder>>;
