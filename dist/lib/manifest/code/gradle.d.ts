import type { Files } from '../files.js';
import type { Located, Source } from '../source.js';
export declare function readGradle(source: Source, files: Files): Promise<Located>;
