import { type Scanner } from './scanner.js';
/** After a comparison, in a dialect that joins them with spaces: whether the alternative has another one. */
export declare function continuesAfterSpace(scanner: Scanner): boolean;
/** One or more terms, joined by spaces, up to the end of the alternative. */
export declare function readSpacedTerms<Term>(scanner: Scanner, readTerm: (scanner: Scanner) => Term): Term[];
/** One or more terms, joined by commas, up to the end of the text. */
export declare function readCommaTerms<Term>(scanner: Scanner, readTerm: (scanner: Scanner) => Term): Term[];
/** After an alternative, in a dialect that parts them with `||` only: whether another follows. */
export declare function continuesAfterBars(scanner: Scanner): boolean;
