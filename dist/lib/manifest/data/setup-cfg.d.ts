import type { Files } from '../files.js';
import type { Identity } from '../reader.js';
import type { Located, Source } from '../source.js';
export declare function readSetupCfg(source: Source, files: Files): Promise<Located>;
export declare function identifySetupCfg(source: Source): Promise<Identity>;
