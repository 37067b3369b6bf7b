// The one table of options. An input and a flag have an option's name; the library takes it in camelCase.
import { DIALECTS, type Dialect } from '../range/dialect.js'
import { WARNING_IDS, type WarningKind } from '../rules/status.js'
import { NUMBER_PARTS, type NumberPart } from '../version/bump.js'
import { SCHEMES, type Scheme } from '../version/version.js'

/** A list: its items, or text with one item a line or with commas between them. */
type List<Item extends string = string> = readonly Item[] | string

/** What `checkRelease` takes. An option that is left out, or empty, has its default. */
export interface CheckOptions {
  /** The proposed version, with or without `v` or the tag prefix; or `auto`; or `draft`. */
  readonly version?: string | undefined
  /** An existing tag to check. */
  readonly tag?: string | undefined
  /** Each is `path` or `path#dotted.key`, or `auto` for the package's manifest. All must hold the proposed version. */
  readonly versionFile?: List | undefined
  /** A regular expression for a version file of no known format. Its groups are joined with dots. */
  readonly versionPattern?: string | undefined
  /** Whose versions are read from files: `auto`, `all`, or globs of folders. */
  readonly packages?: List | undefined
  /** Globs, from the package's folder. Only a change to such a file calls for a bump. */
  readonly paths?: List | undefined
  /** Compare with this version and read no tags. */
  readonly previousVersion?: string | undefined
  /** A git ref at which the version file gives the version before the change. */
  readonly base?: string | undefined
  readonly prereleasePolicy?: 'tiebreaker' | 'npm' | 'strict' | 'go-version' | 'forbid' | undefined
  readonly backports?: 'auto' | 'allow' | 'deny' | undefined
  readonly unchanged?: 'fail' | 'pass' | 'pass-on-same-commit' | 'pass-until-released' | undefined
  readonly scheme?: 'auto' | Scheme | undefined
  /** What stands before the version in this package's tags. By default it is learnt; `*` takes it from the tag or version being checked. */
  readonly tagPrefix?: string | undefined
  /** Patterns with `{version}`. The first spells new tags, and the others are former names. */
  readonly tagFormat?: List | undefined
  /** Versions that are released elsewhere and count beside the tags: a list, or JSON as `npm view` prints it. */
  readonly releasedVersions?: List | undefined
  /** Tag names or globs that are not releases. */
  readonly ignoreTags?: List | undefined
  /** A range that the version must satisfy. */
  readonly constraint?: string | undefined
  readonly constraintDialect?: Dialect | undefined
  readonly allowedBumps?: List<NumberPart> | undefined
  readonly sequential?: boolean | undefined
  /** Globs. The commit must be on one of these branches. */
  readonly branches?: List | undefined
  /** The tag must carry a signature that GitHub, or with no API git, accepts. */
  readonly signed?: boolean | undefined
  readonly tagsFrom?: 'auto' | 'github' | 'git' | 'local' | undefined
  /** The warnings that refuse the version. */
  readonly failOn?: List<WarningKind> | undefined
  /** The warnings that are not reported. */
  readonly allow?: List<WarningKind> | undefined
  /** Sets `warnOnly` in the result, and changes no verdict. */
  readonly warnOnly?: boolean | undefined
  readonly workingDirectory?: string | undefined
  /** For GitHub's API, which is found through GITHUB_REPOSITORY and GITHUB_API_URL. */
  readonly token?: string | undefined
}

export type OptionKey = keyof CheckOptions

/** @internal */
export interface Option {
  readonly kind: 'text' | 'list' | 'boolean'
  readonly default?: string
  /** A comma between braces then parts no items. */
  readonly isGlobs?: true
  /** It may also be a JSON array or string. */
  readonly isJson?: true
  /** The keywords that it, or each item of it, accepts. */
  readonly values?: readonly string[]
  readonly aliases?: Readonly<Partial<Record<string, string>>>
  /** One line, for `--help`. */
  readonly help: string
}

/** @internal */
export const OPTIONS = {
  version: { kind: 'text', default: 'auto', help: 'The proposed version; or auto; or draft' },
  tag: { kind: 'text', help: 'An existing tag to check' },
  versionFile: { kind: 'list', help: 'Files that hold the version: path, path#dotted.key or auto' },
  versionPattern: { kind: 'text', help: 'A regular expression whose groups find the version' },
  packages: {
    kind: 'list',
    isGlobs: true,
    default: 'auto',
    help: 'Whose versions are read: auto, all or globs of folders',
  },
  paths: { kind: 'list', isGlobs: true, help: 'Globs of the files whose change calls for a bump' },
  previousVersion: { kind: 'text', help: 'Compare with this version and read no tags' },
  base: { kind: 'text', help: 'Also compare with the version file at this git ref' },
  prereleasePolicy: {
    kind: 'text',
    default: 'tiebreaker',
    values: ['tiebreaker', 'strict', 'forbid'],
    aliases: { npm: 'tiebreaker', 'go-version': 'strict' },
    help: 'Which prereleases pass',
  },
  backports: {
    kind: 'text',
    default: 'auto',
    values: ['auto', 'allow', 'deny'],
    help: 'Whether a version below the highest may pass',
  },
  unchanged: {
    kind: 'text',
    default: 'fail',
    values: ['fail', 'pass', 'pass-on-same-commit', 'pass-until-released'],
    help: 'What the same version again does',
  },
  scheme: { kind: 'text', default: 'auto', values: ['auto', ...SCHEMES], help: 'How versions are written' },
  tagPrefix: { kind: 'text', help: 'What stands before the version in tags, if not what is learnt' },
  tagFormat: { kind: 'list', help: 'Patterns with {version}: the first spells new tags, others are former names' },
  releasedVersions: { kind: 'list', isJson: true, help: 'Versions that are released elsewhere, as a list or as JSON' },
  ignoreTags: { kind: 'list', help: 'Tag names or globs that are not releases' },
  constraint: { kind: 'text', help: 'A range that the version must satisfy' },
  constraintDialect: { kind: 'text', default: 'npm', values: DIALECTS, help: 'The syntax of that range' },
  allowedBumps: {
    kind: 'list',
    default: 'major, minor, patch',
    values: NUMBER_PARTS,
    help: 'The steps that may be taken',
  },
  sequential: { kind: 'boolean', default: 'false', help: 'Refuse skipped numbers' },
  branches: { kind: 'list', isGlobs: true, help: 'Globs of the branches that the commit may be on' },
  signed: { kind: 'boolean', default: 'false', help: 'Refuse a tag with no verified signature' },
  tagsFrom: { kind: 'text', default: 'auto', values: ['auto', 'github', 'git', 'local'], help: 'Where tags are read' },
  failOn: { kind: 'list', values: WARNING_IDS, help: 'Warnings that refuse the version' },
  allow: { kind: 'list', values: WARNING_IDS, help: 'Warnings that are not reported' },
  warnOnly: { kind: 'boolean', default: 'false', help: 'Report a refused version, but succeed' },
  workingDirectory: { kind: 'text', default: '.', help: 'Where version files and git are looked for' },
  token: { kind: 'text', help: "A token for GitHub's API" },
} as const satisfies Record<OptionKey, Option>

/** @internal */
export const OPTION_KEYS = Object.keys(OPTIONS) as OptionKey[]

/** @internal `tagPrefix` gives `tag-prefix`. */
export function kebabCase(key: string): string {
  return key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)
}
