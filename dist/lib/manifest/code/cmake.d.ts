import type { Files } from '../files.js';
import type { Written } from '../reader.js';
import { type Source } from '../source.js';
export declare function cmakeName(source: Source, files: Files): Promise<string | undefined>;
/** A file may call `project` in each branch of an `if`. Those calls that give a version must agree. */
export declare function readCmake(source: Source, files: Files): Promise<Written>;
