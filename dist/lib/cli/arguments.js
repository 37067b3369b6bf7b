// Reading a command's arguments. Node's parseArgs cannot take both `--sequential` and `--sequential false`.
import { closest, listOf } from '../text/choices.js';
import { quote } from '../text/quote.js';
import { UsageError } from './command.js';
function unknownFlag(written, { flags }) {
    if (written === '--token')
        return new UsageError('A token is never taken from a flag. Set GITHUB_TOKEN or GH_TOKEN.');
    const name = written.replace(/^-+/, '');
    const names = [...Object.keys(flags), 'help'];
    const meant = closest(name, names) ?? names.find((each) => name.length > 2 && (each.includes(name) || name.endsWith(`-${each}`)));
    return new UsageError(`There is no flag ${quote(written)}.${meant ? ` Did you mean --${meant}?` : ''}`);
}
/** After a boolean, a word is its value unless it could be an operand: a mistyped `ture` must not become the version. */
function isValueOf(flag, word) {
    if (word === undefined || word.startsWith('--'))
        return false;
    return flag.kind !== 'boolean' || /^(?!auto$|draft$|x$)[a-z]+$/i.test(word);
}
export function parseArguments(args, command) {
    const operands = [];
    const flags = {};
    const rest = args.toReversed();
    for (let word = rest.pop(); word !== undefined; word = rest.pop()) {
        if (word === '--')
            return checked({ operands: [...operands, ...rest.reverse()], flags }, command);
        if (!word.startsWith('-')) {
            operands.push(word);
            continue;
        }
        const [written = word, inline] = word.split(/=(.*)/s);
        const name = written.slice(2);
        const flag = written.startsWith('--') && Object.hasOwn(command.flags, name) ? command.flags[name] : undefined;
        if (!flag)
            throw unknownFlag(written, command);
        const value = inline ?? (isValueOf(flag, rest.at(-1)) ? rest.pop() : flag.kind === 'boolean' ? 'true' : undefined);
        if (value === undefined)
            throw new UsageError(`${written} needs a value${flag.values ? `: ${listOf(flag.values)}` : ''}.`);
        // A later keyword overrides an earlier one, as usual. A second range or version would drop a check in silence.
        if (flag.kind === 'text' && !flag.values && (flags[name] ?? value) !== value)
            throw new UsageError(`Give ${written} only once.`);
        flags[name] = flag.kind === 'list' ? `${flags[name] ?? ''}\n${value}` : value;
    }
    return checked({ operands, flags }, command);
}
function checked(call, { name, usage, operands: [least, most] }) {
    const count = call.operands.length;
    if (count >= least && count <= most)
        return call;
    const hint = count > most && name === 'satisfies' ? ' Put the range in quotes.' : '';
    throw new UsageError(`${name} takes ${usage || 'only flags'}, but got ${count} argument${count === 1 ? '' : 's'}.${hint}`);
}
export function isSet({ flags }, name) {
    const value = flags[name]?.toLowerCase() ?? 'false';
    if (value !== 'true' && value !== 'false')
        throw new UsageError(`--${name} takes true or false, not ${quote(value)}.`);
    return value === 'true';
}
