'use strict';

Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });

const expansion = require('./manifest-expansion.js');
const definitions = require('./manifest-code-definitions.js');
const expression = require('./manifest-code-expression.js');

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
const VERSION_KEY = /^(?:(?:ThisBuild|Global) \/ )?version(?: in (?:ThisBuild|Global)|\.in (?:ThisBuild|Global)|\.withRank KeyRanks\.\w+)?(?: ~)?$/;
const DECLARATION = /^(?:lazy )?val (\w+)(?: : String)?$/;
const LONGEST_HEAD = 10;
function definitionsOf(source) {
    const definitions$1 = new definitions.Definitions(source);
    const scanner = new expression.Scanner(source.text, SCALA);
    let head = [];
    let offset = 0;
    let depth = 0;
    for (let token = scanner.next(); token.kind !== 'end'; token = scanner.next()) {
        depth = Math.max(0, depth + expression.nestingOf(token));
        if (depth === 0 && (token.kind === 'newline' || expression.isSymbol(token, ';'))) {
            head = [];
        }
        else if (head.length < LONGEST_HEAD && !expression.isSymbol(token, '(', ')') && !expression.isName(token, 'private')) {
            if (head.length === 0)
                offset = token.offset;
            const words = depth === 0 && expression.isSymbol(token, ':=', '=', '+=') ? head.join(' ') : '';
            const name = VERSION_KEY.test(words) ? SETTING : DECLARATION.exec(words)?.[1];
            const isPlain = token.text === (name === SETTING ? ':=' : '=');
            if (name)
                definitions$1.add(name, { offset, value: isPlain ? scanner.at : undefined });
            head.push(token.text);
        }
    }
    return definitions$1;
}
async function readSbt(source) {
    const definitions = definitionsOf(source);
    const budget = new expansion.Budget(source, 'values');
    const valueOf = (definition) => expression.evaluate({ source, syntax: SCALA, budget, lookup }, definition);
    const lookup = async (name, args) => {
        const definition = args ? undefined : definitions.last(name);
        return definition && valueOf(definition);
    };
    const [setting, another] = definitions.all(SETTING);
    if (!setting)
        throw source.noVersion('setting "version := ..."');
    if (another)
        throw source.computed('it sets "version" more than once', another.offset);
    return expression.asVersion(await valueOf(setting));
}

exports.readSbt = readSbt;
