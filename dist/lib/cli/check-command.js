import { check } from '../check/check.js';
import { kebabCase, OPTION_KEYS, OPTIONS } from '../options/options.js';
import { inReadingOrder, isOfSeveral, labelOf } from '../report/packages.js';
import { isIncomplete } from '../report/result.js';
import { openRepository } from '../repository/open.js';
import { isSet } from './arguments.js';
import { UsageError } from './command.js';
import { table, writeJson, writeLines, writeParagraph } from './terminal.js';
export const FLAG_KEYS = OPTION_KEYS.filter((key) => key !== 'token');
export function flagsFor(keys) {
    return {
        ...Object.fromEntries(keys.map((key) => [kebabCase(key), OPTIONS[key]])),
        json: { kind: 'boolean', help: 'Print the whole result as JSON, and nothing else' },
    };
}
export function optionsIn({ flags }, keys) {
    return Object.fromEntries(keys.map((key) => [key, flags[kebabCase(key)]]));
}
function printPackages({ packages }) {
    const rows = inReadingOrder(packages).map((each) => [
        labelOf(each),
        each.previousVersion || '-',
        each.version || '-',
        each.status,
    ]);
    if (rows.length > 0)
        writeLines(process.stdout, [...table([['package', 'from', 'to', 'verdict'], ...rows]), '']);
}
function print(result) {
    if (isOfSeveral(result))
        printPackages(result);
    if (result.valid)
        writeParagraph(process.stdout, 'green', result.status, { message: result.message, cure: '' });
    for (const finding of result.findings) {
        if (finding.level === 'warning')
            writeParagraph(process.stderr, 'yellow', 'warning', finding);
        else if (finding.id === 'error')
            writeParagraph(process.stderr, 'red', 'error', finding);
        else
            writeParagraph(process.stdout, result.warnOnly ? 'yellow' : 'red', finding.id, finding);
    }
}
async function run(call) {
    const { operands, flags } = call;
    const wantsJson = isSet(call, 'json');
    if (operands.length > 0 && flags.version !== undefined)
        throw new UsageError('Give the version once: as VERSION or with --version.');
    const result = await check({
        ...optionsIn(call, FLAG_KEYS),
        version: operands[0] ?? flags.version,
        token: process.env.GITHUB_TOKEN || process.env.GH_TOKEN,
    }, {}, (settings) => openRepository(settings, process.env));
    if (wantsJson)
        writeJson(result);
    else
        print(result);
    if (isIncomplete(result))
        return 2;
    return result.valid || result.warnOnly ? 0 : 1;
}
export const checkCommand = {
    name: 'check',
    usage: '[VERSION]',
    summary: 'Check a version against the tags (the default command)',
    details: 'With no VERSION and no --tag, the version comes from --version-file or from the manifest in the working directory, or from those of the packages below it. ' +
        "Tags come from the clone and its origin, or from GitHub's API when GITHUB_REPOSITORY and GITHUB_TOKEN (or GH_TOKEN) are set. " +
        'Exits 0 when the version passes, 1 when it is refused, and 2 when the check cannot run.',
    example: 'version-ratchet check 1.3.0 --tag-prefix cli/ --sequential',
    operands: [0, 1],
    flags: flagsFor(FLAG_KEYS),
    run,
};
