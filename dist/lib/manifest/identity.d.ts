import { type ReadFile } from './files.js';
import type { Identity } from './reader.js';
export type { Identity };
/** Throws a ManifestError when the file is broken. One that is not there has no name. */
export declare function readIdentity(path: string, read: ReadFile): Promise<Identity>;
