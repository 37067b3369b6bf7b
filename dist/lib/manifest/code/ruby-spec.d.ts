import type { Files } from '../files.js';
import type { Located, Source } from '../source.js';
export declare function readSpec(source: Source, files: Files): Promise<Located>;
export declare function specName(source: Source, files: Files): Promise<string>;
