import { Source, type Located } from '../source.js';
export declare function readJsonKey(source: Source, key: string): Located;
