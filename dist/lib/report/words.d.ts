import type { Origin } from '../rules/series.js';
export interface Words {
    readonly message: string;
    /** It may be left for the advice to give, when it is only to choose another version. */
    readonly cure: string;
    /** The cure is likelier than choosing another version, and so comes before the advice. */
    readonly leads?: boolean;
    readonly file?: string | undefined;
    readonly line?: number | undefined;
}
export declare function sentences(...parts: (string | false | undefined)[]): string;
/** A full stop inside quotes ends no sentence. */
export declare function splitSentences(text: string): string[];
export declare function describeOrigin(origin: Origin): string;
