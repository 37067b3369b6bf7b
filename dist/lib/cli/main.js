import { readFileSync } from 'node:fs';
import { closest, listOf } from '../text/choices.js';
import { printable, quote } from '../text/quote.js';
import { parseArguments } from './arguments.js';
import { auditCommand } from './audit-command.js';
import { checkCommand } from './check-command.js';
import { UsageError } from './command.js';
import { commandHelp, generalHelp } from './help.js';
import { writeLines, writeParagraph } from './terminal.js';
import { bumpCommand, compareCommand, satisfiesCommand, sortCommand } from './version-commands.js';
const COMMANDS = [checkCommand, auditCommand, compareCommand, satisfiesCommand, sortCommand, bumpCommand];
function ownVersion() {
    const manifest = readFileSync(new URL('../../../package.json', import.meta.url), 'utf8');
    return JSON.parse(manifest).version;
}
/** `check` may be left out, so a first word that has a digit, or is a keyword of `version`, is its operand. */
function commandNamed(word, hasFlags) {
    const command = COMMANDS.find(({ name }) => name === word);
    if (command || word === undefined || !/^(?!auto$|draft$)[a-z]+$/i.test(word))
        return command;
    const names = COMMANDS.map(({ name }) => name);
    const meant = closest(word, names);
    if (!meant && hasFlags)
        return undefined;
    throw new UsageError(`There is no command ${quote(word)}. ${meant ? `Did you mean ${meant}?` : `Use ${listOf(names)}.`}`);
}
/** Flags may also stand before the command, as in `--scheme loose sort`. */
function splitCommand(args) {
    const at = args[0] === '--scheme' ? 2 : args[0]?.startsWith('--scheme=') ? 1 : 0;
    const command = commandNamed(args[at], args.some((word) => word.startsWith('--')));
    return [command, command ? args.toSpliced(at, 1) : [...args]];
}
async function dispatch(args) {
    const [command, rest] = splitCommand(args[0] === 'help' ? [...args.slice(1), '--help'] : args);
    const flags = rest.includes('--') ? rest.slice(0, rest.indexOf('--')) : rest;
    if (flags.includes('--help') || flags.includes('-h')) {
        writeLines(process.stdout, command ? commandHelp(command) : generalHelp(COMMANDS, checkCommand));
        return 0;
    }
    // Beside anything else, --version is the input of that name: `check --version $EMPTY` must not succeed.
    if (args.length === 1 && (args[0] === '--version' || args[0] === '-v')) {
        writeLines(process.stdout, [ownVersion()]);
        return 0;
    }
    const chosen = command ?? checkCommand;
    return chosen.run(parseArguments(rest, chosen));
}
export async function main(args) {
    try {
        return await dispatch(args);
    }
    catch (error) {
        const message = printable(error instanceof Error ? error.message : String(error));
        const name = COMMANDS.find((command) => command.name === args[0])?.name;
        const cure = `See "version-ratchet ${name ? `${name} ` : ''}--help".`;
        writeParagraph(process.stderr, 'red', 'error', { message, cure });
        return 2;
    }
}
