import type { Located, Source } from './source.js';
/** What the pattern's group holds in the first match that fills it: the group named `version`, or else the first. */
export declare function matchPattern(source: Source, regex: RegExp): Located | undefined;
