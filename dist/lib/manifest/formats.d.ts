export type KeySyntax = 'json' | 'yaml' | 'toml' | 'xml' | 'maven' | 'msbuild' | 'ini' | 'properties';
export type ReaderName = 'json' | 'yaml' | 'toml' | 'properties' | 'plain' | 'cargo' | 'pyproject' | 'setup-cfg' | 'setup-py' | 'python' | 'maven' | 'msbuild' | 'gradle' | 'elixir' | 'ruby' | 'ruby-spec' | 'lerna' | 'extension' | 'description' | 'cabal' | 'sbt' | 'wordpress' | 'cmake' | 'meson' | 'autoconf';
export interface Format {
    /** Letter case counts when a file is looked for, and not when it is named. */
    readonly name: RegExp;
    /** Without one, the format has no usual place for a version. */
    readonly reader?: ReaderName;
    /** How a `#key` is looked up. */
    readonly keys?: KeySyntax;
    readonly ecosystem?: string;
    /** When it is read unnamed: in the first round, in the second (if the first found no version), or in both. */
    readonly round?: 'first' | 'second' | 'both';
    /** Many files of this name are no manifest: only the text tells. */
    readonly isGuess?: true;
    /** Whether it makes its folder a package, where that differs from being read unnamed. */
    readonly marksPackage?: boolean;
}
/**
 * The first row that fits a name gives its format, and each round prefers earlier rows. Lock files may be stale, so
 * none has a round. A language's own manifest comes before the build files that may only serve a part of it.
 */
export declare const FORMATS: readonly Format[];
/** The row by which the file is read. */
export declare function formatOf(path: string): Format | undefined;
export declare function ecosystemOf(path: string): string | undefined;
/** Whether a file of this name makes its folder a candidate for a package. */
export declare function isManifestName(name: string): boolean;
/** The scheme that the files of a folder call for when a version is not SemVer, and the file that tells so. */
export declare function schemeOfEcosystem(names: readonly string[]): {
    scheme: 'pep440' | 'loose';
    file: string;
} | undefined;
/** Whether a `version-pattern` beside other files is taken to be written for this one: it has no keys, and no first round. */
export declare function invitesPattern(format: Format | undefined): boolean;
