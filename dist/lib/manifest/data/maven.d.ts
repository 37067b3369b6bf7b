import type { Files } from '../files.js';
import type { Located, Source } from '../source.js';
export declare function readMaven(source: Source, files: Files): Promise<Located>;
export declare function readMavenKey(source: Source, key: string, files: Files): Promise<Located>;
