import type { Located, Source } from '../source.js';
export interface Step {
    /** The property in lower case, since its case does not count; `undefined` for an import. */
    readonly property: string | undefined;
    /** The property's value, or what is imported. */
    readonly value: Located;
    /** All must hold. */
    readonly conditions: readonly string[];
}
export declare function stepsOf(source: Source): Step[];
/** Where an import may be, from the root. There is no such place for the files of an SDK or of a package. */
export declare function importedPaths({ text, source }: Located): string[];
