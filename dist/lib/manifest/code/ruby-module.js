// The statements of a Ruby file, and the constants that they define.
// What a statement stands in is told by its indentation, which is surer than counting Ruby's many kinds of `end`.
import { DEEPEST_NESTING } from '../source.js';
import { isName, isSymbol, Scanner } from './scanner.js';
const HEREDOC = /<<(?:[~-]["'`]?(\w{1,60})|["'`]?([A-Z_]{1,60})\b)[^]*?(?:\n[ \t]*\1\2(?=\n)|$)/;
const PERCENT_LITERAL = /%[qQwWir](?:\([^)]*|\[[^\]]*|\{[^}]*)[^]?/;
const REGEX_LITERAL = /(?=\/)(?<=[=~(,] ?)\/(?:[^/\\\n]|\\.){0,200}\//;
export const RUBY = {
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
const LONGEST_NAME = 500;
/** The first token of each statement, with its column. */
function* starts({ text }, scanner) {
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
export function* statementsOf(source) {
    const scanner = new Scanner(source.text, RUBY);
    const blocks = [];
    for (const [first, column] of starts(source, scanner)) {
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
        yield { first, second, modules, mayNotRun };
    }
}
export function fullName(modules, name) {
    return [...modules, name].join('::').slice(-LONGEST_NAME);
}
/** Keeps what the statement assigns, if it does, and gives its full name. A name that is assigned twice has no value. */
export function addAssignment(definitions, { first, second, modules, mayNotRun }) {
    if (!isSymbol(second, '=', '||=', '+=', '<<', ','))
        return undefined;
    const name = fullName(modules, first.text);
    const isPlain = !mayNotRun && isSymbol(second, '=', '||=') && !definitions.last(name);
    const value = isPlain ? second.offset + second.text.length : undefined;
    definitions.add(name, { offset: first.offset, value, modules });
    return name;
}
/** What a name may mean inside these modules, innermost first. */
export function meaningsOf(name, modules) {
    return [...modules, name].map((_, up) => [...modules.slice(0, modules.length - up), name].join('::'));
}
