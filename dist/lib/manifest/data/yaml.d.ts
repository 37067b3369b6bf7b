import type { Located, Source } from '../source.js';
/** Of several documents in one file, those that have the key must agree. */
export declare function readYamlKey(source: Source, key: string): Located;
