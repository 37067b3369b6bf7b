/** What stands before the version, less its `v`. `undefined` for a name with no two numbers that could start one. */
export declare function prefixIn(name: string): string | undefined;
/** `r` for `r62`: what stands before a lone number, less its `v`. */
export declare function prefixOfLoneNumber(name: string): string | undefined;
/** `cli` for `cli/`, `CLI-` and `cli/v`. Prefixes that differ in no more than that are one package's, mistyped. */
export declare function stemOf(prefix: string): string;
/** Whether they differ only in case, a `v` or the last separator. The `v` of a bare tag is no part of its prefix. */
export declare function isRespelt(prefix: string, meant: string): boolean;
/** The same, or in one character added, dropped, changed or swapped with the next. */
export declare function isSlip(prefix: string, meant: string): boolean;
export declare function wordsOf(name: string): string[];
/** One spelling for a prefix, a package's name and a folder: `acme-ui` for `@acme/ui@` and for `Acme_UI`. */
export declare function nameIn(text: string): string;
/** The same without generic words: `kit` for `rel/kit-parent-`, and nothing for `release-`. */
export declare function subjectIn(text: string): string;
