import { Source } from '../source.js';
/** The file to give the parser, with every line still at its number. `wanted` picks among the root's children. */
export declare function trimXml(source: Source, wanted: (name: string) => boolean): Source;
