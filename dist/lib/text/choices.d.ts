/** `a`, `a or b`, `a, b or c`. */
export declare function listOf(items: readonly string[], conjunction?: 'and' | 'or'): string;
/** The choice that `value` names, in any letter case. Throws a TypeError that lists the choices when it names none. */
export declare function choose<Choice extends string>(what: string, value: unknown, choices: readonly Choice[]): Choice;
/** A bare `'loose'` in place of `{ scheme: 'loose' }` would else be ignored, and give the answer of the default. */
export declare function checkOptions(options: unknown): void;
/** Insertions, deletions, replacements and swaps of neighbours that turn one word into the other. */
export declare function editDistance(a: string, b: string): number;
/** The choice that a mistyped word most likely meant, if one is close. Case, `-` and `_` are no difference. */
export declare function closest(word: string, choices: readonly string[]): string | undefined;
