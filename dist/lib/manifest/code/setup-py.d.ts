import type { Files } from '../files.js';
import type { Identity, Reading } from '../reader.js';
import type { Located, Source } from '../source.js';
export declare function readSetupPy(source: Source, files: Files, { searches }: Reading): Promise<Located>;
export declare function identifySetupPy(source: Source, files: Files): Promise<Identity>;
