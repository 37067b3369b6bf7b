import type { Located, Source } from '../source.js';
export declare function readElixir(source: Source): Promise<Located>;
