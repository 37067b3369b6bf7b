import { listOf } from '../text/choices.js';
import { paint, wrap } from './terminal.js';
const WIDTH = process.stdout.isTTY ? Math.min(Math.max(process.stdout.columns, 50), 100) : 80;
function heading(text) {
    return paint(process.stdout, 'bold', text);
}
function twoColumns(rows) {
    const indent = Math.max(...rows.map(([left]) => left.length)) + 4;
    return rows.flatMap(([left, right]) => wrap(right, WIDTH - indent).map((line, index) => (index === 0 ? `  ${left}` : '').padEnd(indent) + line));
}
function flagRow([name, { kind, help, values, default: fallback }]) {
    const placeholder = { text: values ? ' WORD' : ' TEXT', list: ' LIST', boolean: '' }[kind];
    const choices = values ? `: ${listOf(values)}` : '';
    return [
        `--${name}${placeholder}`,
        `${help}${choices}${fallback && kind !== 'boolean' ? ` (default: ${fallback})` : ''}`,
    ];
}
export function commandHelp({ name, usage, summary, details, flags, example }) {
    return [
        `${heading('Usage:')} version-ratchet ${name} ${usage && `${usage} `}[flags]`,
        '',
        ...wrap(`${summary}. ${details}`, WIDTH),
        '',
        heading('Flags:'),
        ...twoColumns(Object.entries(flags).map(flagRow)),
        '',
        heading('Example:'),
        `  ${example}`,
    ];
}
export function generalHelp(commands, main) {
    return [
        `${heading('Usage:')} version-ratchet [COMMAND] [ARGUMENT ...] [flags]`,
        '',
        ...wrap("Refuses a version that is not above the latest release in a repository's tags.", WIDTH),
        '',
        heading('Commands:'),
        ...twoColumns(commands.map(({ name, summary }) => [name, summary])),
        '',
        heading(`Flags of ${main.name}:`),
        ...twoColumns(Object.entries(main.flags).map(flagRow)),
        '',
        heading('Examples:'),
        ...commands.map(({ example }) => `  ${example}`),
        '',
        ...wrap('"version-ratchet COMMAND --help" tells more, and "--version" alone prints the version of this program.', WIDTH),
        'Exit codes: 0 passes, 1 refused, 2 could not run.',
    ];
}
