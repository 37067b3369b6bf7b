import { ManifestError, type ManifestErrorKind } from './error.js';
export declare const DEEPEST_NESTING = 200;
/** How many values or definitions of one file a reader keeps in memory. */
export declare const MOST_KEPT = 100000;
/** A parser's tree takes a hundred times the size of its text. Past this, it is given only the parts that matter. */
export declare const LARGEST_PARSED_WHOLE: number;
export declare const USE_PATTERN = "Set \"version-pattern\" to a regular expression with one group around the version";
export declare const LOOK_ELSEWHERE = "Set \"version-pattern\" to a regular expression with one group around the version, set \"version-file\" to the path or path#key that spells it out, or check a tag or a \"version\" with no \"version-file\".";
/** A piece of text, and where it is written. */
export interface Located {
    readonly text: string;
    readonly source: Source;
    readonly offset: number;
}
export interface Line {
    readonly text: string;
    readonly offset: number;
}
export declare class Source {
    readonly path: string;
    readonly text: string;
    constructor(path: string, text: string);
    get directory(): string;
    locate(text: string, offset: number): Located;
    lineAt(offset: number): number;
    lines(): Generator<Line>;
    /** `predicate` goes on from the file's name to the end of a sentence. */
    refuse(kind: ManifestErrorKind, predicate: string, cure: string, offset?: number): ManifestError;
    malformed(format: string, reason: string, offset: number): ManifestError;
    /** `expected` names what was looked for. */
    noVersion(expected: string): ManifestError;
    computed(reason: string, offset?: number): ManifestError;
    tooDeep(offset: number): ManifestError;
    tooCrowded(): ManifestError;
    endless(what: string, offset?: number): ManifestError;
}
