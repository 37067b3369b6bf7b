import { Source, type Located } from '../source.js';
import { Outline, type Wanted } from './outline.js';
export declare function outlineJson(file: Source, wanted: Wanted): Outline;
export declare function readJsonKey(source: Source, key: string): Located;
export declare function readLerna(source: Source): Located;
