import type { Origin } from '../rules/series.js';
export interface Words {
    readonly message: string;
    /** It may be left for the advice to give, when it is only to choose another version. */
    readonly cure: string;
    readonly file?: string | undefined;
    readonly line?: number | undefined;
}
export declare function sentences(...parts: (string | false | undefined)[]): string;
export declare function describeOrigin(origin: Origin): string;
