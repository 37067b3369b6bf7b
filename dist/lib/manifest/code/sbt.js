// version.sbt: `ThisBuild / version := "1.2.3"` in any of its spellings, through the file's own `val`s.
import { Budget } from '../expansion.js';
import { Definitions } from './definitions.js';
import { asVersion, evaluate } from './expression.js';
import { isName, isSymbol, nestingOf, Scanner } from './scanner.js';
const SCALA = {
    comment: /\/\/[^\n]*/y,
    nestsComments: true,
    stringStart: /s?("""|")/y,
    isTemplate: (start) => start.startsWith('s'),
    codeStart: '${',
    placeholder: /\$\{([^{}]*)\}|\$([A-Za-z_]\w*)/g,
    continuation: /[.+]/y,
};
const SETTING = 'version :=';
/** What stands before the operator, as words with no brackets. `~` is the first half of `~=`. */
const VERSION_KEY = /^(?:(?:ThisBuild|Global) \/ )?version(?: in (?:ThisBuild|Global)|\.in (?:ThisBuild|Global)|\.withRank KeyRanks\.\w+)?(?: ~)?$/;
const DECLARATION = /^(?:lazy )?val (\w+)(?: : String)?$/;
const LONGEST_HEAD = 10;
function definitionsOf(source) {
    const definitions = new Definitions(source);
    const scanner = new Scanner(source.text, SCALA);
    let head = [];
    let offset = 0;
    let depth = 0;
    for (let token = scanner.next(); token.kind !== 'end'; token = scanner.next()) {
        depth = Math.max(0, depth + nestingOf(token));
        if (depth === 0 && (token.kind === 'newline' || isSymbol(token, ';'))) {
            head = [];
        }
        else if (head.length < LONGEST_HEAD && !isSymbol(token, '(', ')') && !isName(token, 'private')) {
            if (head.length === 0)
                offset = token.offset;
            const words = depth === 0 && isSymbol(token, ':=', '=', '+=') ? head.join(' ') : '';
            const name = VERSION_KEY.test(words) ? SETTING : DECLARATION.exec(words)?.[1];
            const isPlain = token.text === (name === SETTING ? ':=' : '=');
            if (name)
                definitions.add(name, { offset, value: isPlain ? scanner.at : undefined });
            head.push(token.text);
        }
    }
    return definitions;
}
export async function readSbt(source) {
    const definitions = definitionsOf(source);
    const budget = new Budget(source, 'values');
    const valueOf = (definition) => evaluate({ source, syntax: SCALA, budget, lookup }, definition);
    const lookup = async (name, args) => {
        const definition = args ? undefined : definitions.last(name);
        return definition && valueOf(definition);
    };
    const [setting, another] = definitions.all(SETTING);
    if (!setting)
        throw source.noVersion('setting "version := ..."');
    if (another)
        throw source.computed('it sets "version" more than once', another.offset);
    return asVersion(await valueOf(setting));
}
