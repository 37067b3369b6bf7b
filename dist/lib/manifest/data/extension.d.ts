import type { Reading, Written } from '../reader.js';
import type { Source } from '../source.js';
export declare function extensionName(source: Source): string | undefined;
export declare function readExtension(source: Source, { isNamed }: Reading): Written;
