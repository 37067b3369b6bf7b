import type { Located, Source } from '../source.js';
export declare function readSbt(source: Source): Promise<Located>;
