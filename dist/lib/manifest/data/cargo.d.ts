import type { Files } from '../files.js';
import type { Identity } from '../reader.js';
import type { Located, Source } from '../source.js';
export declare function readCargo(source: Source, files: Files): Promise<Located>;
/** `publish` is `false`, a list of registries, or the workspace's. */
export declare function identifyCargo(source: Source, files: Files): Promise<Identity>;
