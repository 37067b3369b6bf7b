import { type Dialect } from '../range/dialect.js';
import { type WarningKind } from '../rules/status.js';
import { type NumberPart } from '../version/bump.js';
import { type Scheme } from '../version/version.js';
/** A list: its items, or text with one item a line or with commas between them. */
type List<Item extends string = string> = readonly Item[] | string;
/** What `checkRelease` takes. An option that is left out, or empty, has its default. */
export interface CheckOptions {
    /** The proposed version, with or without `v` or the tag prefix; or `auto`; or `draft`. */
    readonly version?: string | undefined;
    /** An existing tag to check. */
    readonly tag?: string | undefined;
    /** Each is `path` or `path#dotted.key`, or `auto` for the package's manifest. All must hold the proposed version. */
    readonly versionFile?: List | undefined;
    /** A regular expression for a version file of no known format. Its groups are joined with dots. */
    readonly versionPattern?: string | undefined;
    /** Whose versions are read from files: `auto`, `all`, or globs of folders. */
    readonly packages?: List | undefined;
    /** Globs, from the package's folder. Only a change to such a file calls for a bump. */
    readonly paths?: List | undefined;
    /** Compare with this version and read no tags. */
    readonly previousVersion?: string | undefined;
    /** A git ref at which the version file gives the version before the change. */
    readonly base?: string | undefined;
    readonly prereleasePolicy?: 'tiebreaker' | 'npm' | 'strict' | 'go-version' | 'forbid' | undefined;
    readonly backports?: 'auto' | 'allow' | 'deny' | undefined;
    readonly unchanged?: 'fail' | 'pass' | 'pass-on-same-commit' | 'pass-until-released' | undefined;
    readonly scheme?: 'auto' | Scheme | undefined;
    /** What stands before the version in this package's tags. By default it is learnt; `*` takes it from the tag or version being checked. */
    readonly tagPrefix?: string | undefined;
    /** Patterns with `{version}`. The first spells new tags, and the others are former names. */
    readonly tagFormat?: List | undefined;
    /** Versions that are released elsewhere and count beside the tags: a list, or JSON as `npm view` prints it. */
    readonly releasedVersions?: List | undefined;
    /** Tag names or globs that are not releases. */
    readonly ignoreTags?: List | undefined;
    /** A range that the version must satisfy. */
    readonly constraint?: string | undefined;
    readonly constraintDialect?: Dialect | undefined;
    readonly allowedBumps?: List<NumberPart> | undefined;
    readonly sequential?: boolean | undefined;
    /** Globs. The commit must be on one of these branches. */
    readonly branches?: List | undefined;
    /** The tag must carry a signature that GitHub, or with no API git, accepts. */
    readonly signed?: boolean | undefined;
    readonly tagsFrom?: 'auto' | 'github' | 'git' | 'local' | undefined;
    /** The warnings that refuse the version. */
    readonly failOn?: List<WarningKind> | undefined;
    /** The warnings that are not reported. */
    readonly allow?: List<WarningKind> | undefined;
    /** Sets `warnOnly` in the result, and changes no verdict. */
    readonly warnOnly?: boolean | undefined;
    readonly workingDirectory?: string | undefined;
    /** For GitHub's API, which is found through GITHUB_REPOSITORY and GITHUB_API_URL. */
    readonly token?: string | undefined;
}
export type OptionKey = keyof CheckOptions;
export {};
