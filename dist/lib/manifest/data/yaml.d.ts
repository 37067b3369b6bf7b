import { type Located, type Source } from '../source.js';
export declare function readYamlKey(source: Source, key: string): Located;
export declare function yamlTexts(source: Source, key: string): string[];
