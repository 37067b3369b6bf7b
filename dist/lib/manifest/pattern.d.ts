import type { Located, Source } from './source.js';
/** The first match that fills a group: the group named `version`, or else the one numbered `only`, or else all, joined. */
export declare function matchPattern(source: Source, regex: RegExp, only?: number): Located | undefined;
