// mix.exs: the `version:` in the list that `project` returns, through module attributes and functions that only
// return a constant.
import { Budget } from '../expansion.js';
import { Definitions } from './definitions.js';
import { asVersion, evaluate } from './expression.js';
import { isName, nestingOf, Scanner } from './scanner.js';
const SIGIL = /~[A-Za-z](?:("""|''')[^]*?(?:\1|$)|([/|"'])[^]*?(?:(?<!\\)\2|$)|\([^)]*\)?|\[[^\]]*\]?|\{[^}]*\}?)/;
const CHARACTER_LITERAL = /(?<!\w)\?\\?["'#()[\]{}]/;
const ELIXIR = {
    comment: /#[^\n]*/y,
    opaque: new RegExp(`${SIGIL.source}|${CHARACTER_LITERAL.source}`, 'y'),
    stringStart: /("""|"|')/y,
    isTemplate: () => true,
    codeStart: '#{',
    placeholder: /#\{([^{}]*)\}/g,
    stringsSpanLines: true,
    continuation: /<>|\|[>|]|\+\+/y,
};
const PROJECT_VERSION = 'version:';
const PROJECT_APP = 'app:';
/** After a function's name: no arguments, and the start of its body. */
const BODY = /(?:\(\))?(?:,\s*do:|[ \t]+do\b)/y;
/** After the start of a body: one line, and then its end. */
const ONE_LINE = /\s{1,200}\S[^\n]{0,200}?\s{1,200}end\b/y;
function definitionsOf(source) {
    const definitions = new Definitions(source);
    const scanner = new Scanner(source.text, ELIXIR);
    let currentFunction = '';
    let brackets = 0;
    let blocks = 0;
    let startsLine = true;
    for (let token = scanner.next(); token.kind !== 'end'; token = scanner.next()) {
        const { text, offset } = token;
        const isKey = token.kind === 'name' && source.text[scanner.at] === ':';
        brackets += nestingOf(token);
        if (isKey) {
            // A dependency's options lie deeper than the project's own list.
            if ([PROJECT_VERSION, PROJECT_APP].includes(`${text}:`) && currentFunction === 'project' && brackets === 1) {
                definitions.add(`${text}:`, { offset, value: scanner.at + 1, isItem: true });
            }
        }
        else if (isName(token, 'do', 'fn', 'end') && source.text[offset - 1] !== ':') {
            blocks += text === 'end' ? -1 : 1;
        }
        else if (isName(token, 'def', 'defp')) {
            currentFunction = scanner.next().text;
            brackets = 0;
            const body = new Scanner(source.text, ELIXIR, scanner.at);
            if (body.skip(BODY)) {
                const value = body.at;
                const isSimple = blocks <= 1 && (source.text[value - 1] === ':' || body.skip(ONE_LINE));
                definitions.add(`${currentFunction}()`, { offset, value: isSimple ? value : undefined });
            }
        }
        else if (startsLine &&
            token.kind === 'name' &&
            text.startsWith('@') &&
            brackets === 0 &&
            scanner.peek().kind !== 'newline') {
            // Inside a function an attribute is only read; inside another block it may not be set.
            if (blocks <= 1 || currentFunction === '')
                definitions.add(text, { offset, value: blocks <= 1 ? scanner.at : undefined });
        }
        startsLine = token.kind === 'newline';
    }
    return definitions;
}
export async function readElixir(source) {
    const definitions = definitionsOf(source);
    const budget = new Budget(source, 'attributes or functions');
    const valueOf = (definition) => {
        const lookup = async (name, args) => {
            const other = args
                ? args.length === 0 && definitions.last(`${name}()`)
                : definitions.last(name, definition.offset);
            return other ? valueOf(other) : undefined;
        };
        return evaluate({ source, syntax: ELIXIR, budget, lookup }, definition);
    };
    const [version = definitions.last('@version'), another] = definitions.all(PROJECT_VERSION);
    if (!version)
        throw source.noVersion('"version:" in its "project" function');
    if (another)
        throw source.computed('its "project" function has more than one "version:"', another.offset);
    return asVersion(await valueOf(version));
}
/** The atom after `app:`, which may stand in a module attribute. */
export function elixirName(source) {
    const definitions = definitionsOf(source);
    const textAfter = (definition) => definition?.value === undefined ? '' : source.text.slice(definition.value, definition.value + 300).trimStart();
    const written = textAfter(definitions.last(PROJECT_APP));
    const attribute = /^@\w+/.exec(written)?.[0];
    return /^:(\w+)/.exec(attribute ? textAfter(definitions.last(attribute)) : written)?.[1];
}
