import type { Dialect } from '../range/dialect.js';
import type { Range } from '../range/range.js';
/** For a range that its dialect refused: a sentence on the dialects that read it, and the `setting` that picks one. */
export declare function dialectHint(text: string, setting: string): string | undefined;
export declare function readConstraint(text: string, dialect: Dialect): Range;
