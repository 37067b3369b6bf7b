// The one table of options. An input and a flag have an option's name; the library takes it in camelCase.
import { DIALECTS } from '../range/dialect.js';
import { NUMBER_PARTS } from '../version/bump.js';
import { SCHEMES } from '../version/version.js';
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
        values: ['fail', 'pass', 'pass-on-same-commit'],
        help: 'What the same version again does',
    },
    scheme: { kind: 'text', default: 'auto', values: ['auto', ...SCHEMES], help: 'How versions are written' },
    tagPrefix: { kind: 'text', help: 'What stands before the version in tags, if not what is learnt' },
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
    warnOnly: { kind: 'boolean', default: 'false', help: 'Report a refused version, but succeed' },
    workingDirectory: { kind: 'text', default: '.', help: 'Where version files and git are looked for' },
    token: { kind: 'text', help: "A token for GitHub's API" },
};
/** @internal */
export const OPTION_KEYS = Object.keys(OPTIONS);
/** @internal `tagPrefix` gives `tag-prefix`. */
export function kebabCase(key) {
    return key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}
