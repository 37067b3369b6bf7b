import type { Located, Source } from '../source.js';
/** The text domain is the slug, by which tags and folders are named. */
export declare function wordpressName(source: Source): string | undefined;
export declare function readWordpress(source: Source): Located;
