import type { Located, Source } from '../source.js';
export declare function readElixir(source: Source): Promise<Located>;
/** The atom after `app:`, which may stand in a module attribute. */
export declare function elixirName(source: Source): string | undefined;
