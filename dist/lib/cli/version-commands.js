// The commands on versions and ranges. None of them reads a repository.
import { DIALECTS } from '../range/dialect.js';
import { misspelt } from '../report/spelling.js';
import { sentences } from '../report/words.js';
import { choose } from '../text/choices.js';
import { BUMP_PARTS, bumpVersion } from '../version/bump.js';
import { compare } from '../version/compare.js';
import { scanVersion } from '../version/parse.js';
import { sortVersions } from '../version/sort.js';
import { SCHEMES, Version } from '../version/version.js';
import { isSet } from './arguments.js';
import { UsageError } from './command.js';
import { loadRanges } from './on-demand.js';
import { readLines, writeLines } from './terminal.js';
const SCHEME = {
    scheme: { kind: 'text', values: SCHEMES, default: 'semver', help: 'How versions are written' },
};
function readVersion(text = '', { flags }, where) {
    const scheme = /^(auto)?$/i.test(flags.scheme ?? '') ? 'semver' : choose('scheme', flags.scheme, SCHEMES);
    const scanned = scanVersion(text.trim(), scheme);
    if (scanned instanceof Version)
        return scanned;
    const { message, cure } = misspelt(text.trim(), scanned, scheme);
    throw new UsageError(sentences(where, message, cure));
}
export const compareCommand = {
    name: 'compare',
    usage: 'A B',
    summary: 'Print -1, 0 or 1 as A is below, equal to or above B',
    details: 'Exits 0 whatever the order, and 2 when one of them is no version.',
    example: 'version-ratchet compare 1.9.1 1.10.0',
    operands: [2, 2],
    flags: SCHEME,
    run(call) {
        const [a, b] = call.operands;
        writeLines(process.stdout, [String(compare(readVersion(a, call), readVersion(b, call)))]);
        return 0;
    },
};
export const satisfiesCommand = {
    name: 'satisfies',
    usage: 'VERSION RANGE',
    summary: 'Exit 0 if the range admits the version, else 1',
    details: 'In a pipe it prints nothing. A bad version or range exits 2; it is never taken for "no".',
    example: "version-ratchet satisfies 1.9.0 '>= 1.2, < 2' --dialect cargo",
    operands: [2, 2],
    flags: {
        dialect: { kind: 'text', values: DIALECTS, default: 'npm', help: 'The syntax of the range' },
        'include-prerelease': { kind: 'boolean', help: 'Admit prereleases within the range, as --constraint does' },
        ...SCHEME,
    },
    async run(call) {
        const version = readVersion(call.operands[0], call);
        const range = (await loadRanges()).readRange(call.operands[1], call);
        const isAdmitted = range.test(version, { includePrerelease: isSet(call, 'include-prerelease') });
        if (process.stdout.isTTY) {
            const hint = !isAdmitted && range.test(version, { includePrerelease: true }) ? ' without --include-prerelease' : '';
            writeLines(process.stdout, [
                `${version.original} ${isAdmitted ? 'satisfies' : 'does not satisfy'} ${range.toString()}${hint}`,
            ]);
        }
        return isAdmitted ? 0 : 1;
    },
};
export const sortCommand = {
    name: 'sort',
    usage: '[VERSION ...]',
    summary: 'Print versions as written, lowest first',
    details: 'With no VERSION it reads standard input, one a line, and passes over blank lines. Any other line that is no version exits 2.',
    example: 'version-ratchet sort v1.10.0 v1.9.1 v1.10.0-rc.1',
    operands: [0, Infinity],
    flags: SCHEME,
    async run(call) {
        const versions = call.operands.length > 0
            ? call.operands.map((text) => readVersion(text, call))
            : (await readLines()).map(({ text, number }) => readVersion(text, call, `Line ${number}:`));
        writeLines(process.stdout, sortVersions(versions).map(({ original }) => original));
        return 0;
    },
};
export const bumpCommand = {
    name: 'bump',
    usage: 'VERSION major|minor|patch|prerelease',
    summary: 'Print the next version',
    details: 'It counts as "npm version" does: the minor after 1.3.0-rc.1 is 1.3.0.',
    example: 'version-ratchet bump 1.2.3 minor',
    operands: [2, 2],
    flags: SCHEME,
    run(call) {
        const part = choose('part of a version', call.operands[1], BUMP_PARTS);
        writeLines(process.stdout, [bumpVersion(readVersion(call.operands[0], call), part).toString()]);
        return 0;
    },
};
