import { type Located, type Source } from '../source.js';
import { Outline, type Wanted } from './outline.js';
export declare function outlineToml(source: Source, wanted: Wanted): Outline;
export declare function readTomlKey(source: Source, key: string): Located;
