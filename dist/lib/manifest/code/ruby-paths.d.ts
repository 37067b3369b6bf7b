import type { Files } from '../files.js';
import type { Source } from '../source.js';
import type { Value } from './values.js';
/** What `__dir__`, `File.join` and their like come to. The repository's root stands for that of the disk. */
export declare function pathCall(name: string, args: readonly Value[], source: Source, spec: Source): string | undefined;
/** The files that may define a constant, likeliest first, from the specification's folder. */
export declare function homesOf(constant: string, spec: Source, files: Files): AsyncGenerator<string>;
