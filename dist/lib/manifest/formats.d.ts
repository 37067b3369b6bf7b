/** The first row that fits a name gives its format. */
declare const FORMATS: readonly [readonly ["cargo", RegExp], readonly ["pyproject", RegExp], readonly ["setup-cfg", RegExp], readonly ["maven", RegExp], readonly ["msbuild", RegExp], readonly ["gradle", RegExp], readonly ["elixir", RegExp], readonly ["python", RegExp], readonly ["ruby", RegExp], readonly ["json", RegExp], readonly ["yaml", RegExp], readonly ["toml", RegExp], readonly ["properties", RegExp], readonly ["plain", RegExp], readonly ["xml", RegExp], readonly ["ini", RegExp]];
export type Format = (typeof FORMATS)[number][0];
/** The files that are read when none is named, in order of preference. Lock files may be stale, so none is here. */
export declare const MANIFEST_NAMES: readonly RegExp[];
export declare function formatOf(path: string): Format | undefined;
export declare function takesKey(format: Format | undefined): boolean;
/** Whether the file's version can be found with neither a key nor a pattern. */
export declare function isKnown(format: Format | undefined): boolean;
export {};
