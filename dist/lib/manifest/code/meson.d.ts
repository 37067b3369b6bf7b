import type { Files } from '../files.js';
import type { Located, Source } from '../source.js';
export declare function mesonName(source: Source): string | undefined;
export declare function readMeson(source: Source, files: Files): Promise<Located>;
