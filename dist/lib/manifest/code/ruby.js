// Ruby: the constant `VERSION`, or `STRING` in a module called `VERSION`. Of several, the outermost counts.
// What a statement stands in is told by its indentation, which is surer than counting Ruby's many kinds of `end`.
import { Budget } from '../expansion.js';
import { DEEPEST_NESTING } from '../source.js';
import { Definitions } from './definitions.js';
import { asVersion, evaluate } from './expression.js';
import { isName, isSymbol, Scanner } from './scanner.js';
const HEREDOC = /<<(?:[~-]["'`]?(\w{1,60})|["'`]?([A-Z_]{1,60})\b)[^]*?(?:\n[ \t]*\1\2(?=\n)|$)/;
const PERCENT_LITERAL = /%[qQwWir](?:\([^)]*|\[[^\]]*|\{[^}]*)[^]?/;
const REGEX_LITERAL = /(?=\/)(?<=[=~(,] ?)\/(?:[^/\\\n]|\\.){0,200}\//;
const RUBY = {
    comment: /#[^\n]*|(?<![^\n])(?:=begin\b[^]*?(?:\n=end\b[^\n]*|$)|__END__\n[^]*)/y,
    opaque: new RegExp(`${HEREDOC.source}|${PERCENT_LITERAL.source}|${REGEX_LITERAL.source}`, 'y'),
    stringStart: /(["'])/y,
    isTemplate: (start) => start === '"',
    codeStart: '#{',
    placeholder: /#\{([^{}]*)\}/g,
    stringsSpanLines: true,
    continuation: /&?\./y,
};
const MAY_NOT_RUN = ['if', 'unless', 'elsif', 'else', 'case', 'when', 'begin', 'rescue', 'while', 'def'];
const VERSION_CONSTANT = /(?:^|::)(?:VERSION|Version)(?:::(?:STRING|String|VERSION))?$/;
const LONGEST_NAME = 500;
/** The first token of each statement, with its column. */
function* statements({ text }, scanner) {
    let lineStart = 0;
    let isFirst = true;
    for (let token = scanner.next(); token.kind !== 'end'; token = scanner.next()) {
        if (token.kind === 'newline')
            lineStart = text.lastIndexOf('\n', scanner.at) + 1;
        else if (isFirst && token.kind === 'name')
            yield [token, token.offset - lineStart];
        isFirst = token.kind === 'newline' || isSymbol(token, ';');
    }
}
/** All constants by their full names, and the names of those that may be the version. */
function constantsOf(source) {
    const constants = new Definitions(source);
    const candidates = new Set();
    const scanner = new Scanner(source.text, RUBY);
    const blocks = [];
    for (const [first, column] of statements(source, scanner)) {
        while ((blocks.at(-1)?.column ?? -1) >= column)
            blocks.pop();
        if (blocks.length === DEEPEST_NESTING)
            throw source.tooDeep(first.offset);
        const { modules = [], mayNotRun = false } = blocks.at(-1) ?? {};
        const second = scanner.peek();
        if (isName(first, 'module', 'class')) {
            blocks.push({ column, modules: [...modules, second.text.slice(0, LONGEST_NAME)], mayNotRun });
        }
        else if (isName(first, ...MAY_NOT_RUN)) {
            const isGuard = first.text === 'unless' && second.text.endsWith('defined');
            blocks.push({ column, modules, mayNotRun: mayNotRun || !isGuard });
        }
        else if (/^[A-Z]/.test(first.text) && isSymbol(second, '=', '||=', '+=', '<<', ',')) {
            const name = [...modules, first.text].join('::').slice(-LONGEST_NAME);
            const isPlain = !mayNotRun && isSymbol(second, '=', '||=') && !constants.last(name);
            constants.add(name, {
                offset: first.offset,
                value: isPlain ? second.offset + second.text.length : undefined,
                modules,
            });
            if (VERSION_CONSTANT.test(name))
                candidates.add(name);
        }
    }
    return { constants, candidates };
}
export async function readRuby(source) {
    const { constants, candidates } = constantsOf(source);
    const budget = new Budget(source, 'constants');
    const valueOf = (constant) => {
        const lookup = async (name, args) => {
            for (let depth = constant.modules.length; depth >= 0 && !args; depth--) {
                const other = constants.last([...constant.modules.slice(0, depth), name].join('::'), constant.offset);
                if (other)
                    return valueOf(other);
            }
            return undefined;
        };
        return evaluate({ source, syntax: RUBY, budget, lookup }, constant);
    };
    const depthOf = (name) => name.replace(VERSION_CONSTANT, '').split('::').filter(Boolean).length;
    const outermost = [...candidates].reduce((least, name) => Math.min(least, depthOf(name)), Infinity);
    let found;
    for (const name of candidates) {
        const constant = depthOf(name) === outermost && constants.last(name);
        if (!constant)
            continue;
        const version = asVersion(await valueOf(constant));
        found ??= version;
        if (version.text !== found.text)
            throw source.computed('it has several VERSION constants', constant.offset);
    }
    if (!found)
        throw source.noVersion('constant VERSION');
    return found;
}
