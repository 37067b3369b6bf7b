import { type Located, type Source } from '../source.js';
/** A value without the quotes around it and the comment after it. */
export declare function bareValue(written: string): string;
export declare function readPlain(source: Source): Located;
/** A file of no known format is read only if it is one word that looks like a version. */
export declare function readUnknown(source: Source): Located;
