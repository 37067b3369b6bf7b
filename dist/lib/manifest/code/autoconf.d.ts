import type { Files } from '../files.js';
import { type Located, type Source } from '../source.js';
export declare function autoconfName(source: Source, files: Files): Promise<string | undefined>;
export declare function readAutoconf(source: Source, files: Files): Promise<Located>;
