import { type Located, type Source } from '../source.js';
/** A value without the quotes around it and the comment after it. */
export declare function bareValue(written: string): string;
export declare function readPlain(source: Source): Located;
/** The file's one word, if it looks like a version. */
export declare function loneVersion(source: Source): Located | undefined;
export declare function readUnknown(source: Source): Located;
