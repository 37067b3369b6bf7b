import type { Written } from '../reader.js';
import { type Source } from '../source.js';
export declare function descriptionName(source: Source): string | undefined;
export declare function readDescription(source: Source): Written;
export declare function cabalName(source: Source): string | undefined;
export declare function readCabal(source: Source): Written;
