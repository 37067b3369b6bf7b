import { type ListFolder, type ReadFile } from './files.js';
import type { VersionFile } from './version-file.js';
export type { ListFolder, ReadFile };
export interface FoundVersion {
    /** As written: it may be no valid version. */
    readonly text: string;
    /** Where a person would edit it, which may be a file that the version file refers to. */
    readonly file: string;
    readonly line: number;
    /** The format can hold no label, so this also stands for the prereleases of its numbers. */
    readonly isNumbersOnly?: boolean;
}
/** All that is loaded on demand. */
export declare const LOAD: {
    readonly autoconf: () => Promise<typeof import("./code/autoconf.js")>;
    readonly cargo: () => Promise<typeof import("./data/cargo.js")>;
    readonly cmake: () => Promise<typeof import("./code/cmake.js")>;
    readonly elixir: () => Promise<typeof import("./code/elixir.js")>;
    readonly extension: () => Promise<typeof import("./data/extension.js")>;
    readonly fields: () => Promise<typeof import("./data/fields.js")>;
    readonly gradle: () => Promise<typeof import("./code/gradle.js")>;
    readonly ini: () => Promise<typeof import("./data/ini.js")>;
    readonly json: () => Promise<typeof import("./data/json.js")>;
    readonly maven: () => Promise<typeof import("./data/maven.js")>;
    readonly meson: () => Promise<typeof import("./code/meson.js")>;
    readonly msbuild: () => Promise<typeof import("./data/msbuild.js")>;
    readonly properties: () => Promise<typeof import("./data/properties.js")>;
    readonly pyproject: () => Promise<typeof import("./data/pyproject.js")>;
    readonly python: () => Promise<typeof import("./code/python.js")>;
    readonly ruby: () => Promise<typeof import("./code/ruby.js")>;
    readonly rubySpec: () => Promise<typeof import("./code/ruby-spec.js")>;
    readonly sbt: () => Promise<typeof import("./code/sbt.js")>;
    readonly setupCfg: () => Promise<typeof import("./data/setup-cfg.js")>;
    readonly setupPy: () => Promise<typeof import("./code/setup-py.js")>;
    readonly toml: () => Promise<typeof import("./data/toml.js")>;
    readonly wordpress: () => Promise<typeof import("./data/wordpress.js")>;
    readonly xml: () => Promise<typeof import("./data/xml.js")>;
    readonly yaml: () => Promise<typeof import("./data/yaml.js")>;
};
/**
 * Throws a ManifestError when the file gives no version. What `read` and `list` throw passes through. Without `list`,
 * a file that a manifest does not name is looked for only in its usual places.
 */
export declare function readVersionFile(file: VersionFile, read: ReadFile, list?: ListFolder): Promise<FoundVersion>;
