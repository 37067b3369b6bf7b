import type { Source } from '../source.js';
import { type Token } from './scanner.js';
export interface Clues {
    /** The modules that are named, each with the texts before it as its folders: `join(here, "kit", "about.py")`. */
    readonly modules: readonly string[];
    readonly namesVariable: boolean;
    readonly usesGit: boolean;
}
export declare function tokensOf(text: string, at?: number): Generator<Token>;
/** Whether `setup()` is given what some file yields as it is, and not that with a suffix or in place of another. */
export declare function passesVersionOn(source: Source): boolean;
/** The first function named for the version that the script imports and calls, by its dotted name. */
export declare function importedHelper(source: Source): string | undefined;
/** The text of a function at the top of a module. */
export declare function functionText({ text }: Source, name: string): string;
export declare function cluesIn(code: string): Clues;
