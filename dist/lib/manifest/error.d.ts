export declare const LARGEST_FILE: number;
/** Only `no-version` and `computed` say that the file is sound, and that the version may be found elsewhere. */
export type ManifestErrorKind = 'bad-input' | 'missing' | 'malformed' | 'no-version' | 'computed' | 'limit' | 'outside';
export interface Place {
    readonly file: string;
    readonly line?: number | undefined;
}
export declare class ManifestError extends Error {
    readonly name = "ManifestError";
    readonly kind: ManifestErrorKind;
    readonly cure: string;
    readonly file: string | undefined;
    readonly line: number | undefined;
    constructor(kind: ManifestErrorKind, message: string, cure: string, where?: Place);
}
export declare function tooLarge(path: string): ManifestError;
export declare function outside(path: string): ManifestError;
/** Whether the error says only that a sound file does not spell out what was looked for. */
export declare function isSoundFile(error: unknown): error is ManifestError;
/** What `find` gives, or `undefined` when it is absent or computed. */
export declare function ifWritten<Found>(find: () => Found | Promise<Found>): Promise<Found | undefined>;
/** For all but its version, a broken manifest only has nothing to tell. */
export declare function unlessBroken<Value>(reading: Promise<Value>): Promise<Value | undefined>;
