import type { Files } from '../files.js';
import type { Identity, Reading } from '../reader.js';
import type { Located, Source } from '../source.js';
export declare function identifyPyproject(source: Source): Identity;
export declare function readPyproject(source: Source, files: Files, reading: Reading): Promise<Located>;
