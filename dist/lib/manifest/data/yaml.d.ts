import { type Located, type Source } from '../source.js';
export declare function readYamlKey(source: Source, key: string): Located;
