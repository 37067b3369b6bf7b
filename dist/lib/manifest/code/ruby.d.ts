import type { Located, Source } from '../source.js';
export declare function readRuby(source: Source): Promise<Located>;
