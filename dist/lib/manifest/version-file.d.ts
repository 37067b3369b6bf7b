export interface VersionPattern {
    readonly regex: RegExp;
    /** `alone`: in place of the format's reader. `first`: before it. `rescue`: when it finds no written version. */
    readonly use: 'alone' | 'first' | 'rescue';
}
export interface VersionFile {
    /** From the repository's root. */
    readonly path: string;
    readonly key?: string | undefined;
    readonly pattern?: VersionPattern | undefined;
    /** Nobody named it: it was found in a listing, where it may also be a folder. */
    readonly discovered?: boolean;
    /** It is tried because no other manifest holds a version, so a computed one may be looked for in the package. */
    readonly isFurther?: boolean;
}
/** The files that the `version-file` items name. Items are relative to `directory`, and that to the root. */
export declare function planVersionFiles(items: readonly string[], directory: string, pattern: string): VersionFile[];
/** The manifests among the `names` in `directory`, in an order that does not depend on that of the listing. */
export declare function knownManifests(names: readonly string[], directory: string, pattern: string): VersionFile[];
/** What to try when none of the `knownManifests` holds a version. The first that does counts. */
export declare function furtherManifests(names: readonly string[], directory: string, pattern: string): VersionFile[];
export declare function isPythonFile(path: string): boolean;
