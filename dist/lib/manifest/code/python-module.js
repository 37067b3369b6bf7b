// What a Python file assigns and imports at its top level.
import { DEEPEST_NESTING } from '../source.js';
import { Definitions } from './definitions.js';
import { isName, isSymbol, nestingOf, Scanner } from './scanner.js';
export const PYTHON = {
    comment: /#[^\n]*/y,
    stringStart: /[rbuf]{0,2}("""|'''|"|')/iy,
    isTemplate: (start) => /f/i.test(start),
    placeholder: /\{([^{}]*)\}/g,
};
/** The names under which two arguments of `setup()` are kept, and that of each `from module import *`. */
export const SETUP_NAME = 'setup(name)';
export const SETUP_VERSION = 'setup(version)';
export const STAR = '*';
const OWN_SCOPE = ['def', 'class', 'async'];
const MAY_NOT_RUN = ['if', 'elif', 'else', 'try', 'except', 'finally', 'for', 'while', 'with', 'match', 'case'];
const LONGEST_STATEMENT = 2000;
class ModuleWalk {
    constructor(source) {
        this.blocks = [];
        this.source = source;
        this.scanner = new Scanner(source.text, PYTHON);
        this.definitions = new Definitions(source);
    }
    run() {
        for (let startsLine = true, isDone = false; !isDone;) {
            const { tokens, ending } = this.statement();
            const [first] = tokens;
            if (first)
                this.interpret(first, tokens, startsLine, isSymbol(ending, ':'));
            startsLine = ending.kind === 'newline';
            isDone = ending.kind === 'end';
        }
    }
    /** Up to a line end or `;` outside brackets, or to the `:` that opens a block. Of a long one, only the start. */
    statement() {
        const tokens = [];
        let depth = 0;
        let setupDepth;
        for (let previous;;) {
            const token = this.scanner.next();
            const opensBlock = isSymbol(token, ':') && tokens[0] && isName(tokens[0], ...OWN_SCOPE, ...MAY_NOT_RUN);
            const isLast = token.kind === 'newline' || isSymbol(token, ';') || opensBlock;
            if (token.kind === 'end' || (depth === 0 && isLast))
                return { tokens, ending: token };
            if (token.kind === 'newline')
                continue;
            depth = Math.max(0, depth + nestingOf(token));
            if (isSymbol(token, '(') && previous?.kind === 'name' && /(?:^|\.)setup$/.test(previous.text))
                setupDepth = depth;
            if (depth < (setupDepth ?? 0))
                setupDepth = undefined;
            if (depth === setupDepth && previous && isName(previous, 'version', 'name') && isSymbol(token, '=')) {
                const name = previous.text === 'name' ? SETUP_NAME : SETUP_VERSION;
                this.definitions.add(name, { offset: previous.offset, value: this.scanner.at, isItem: true });
            }
            if (tokens.length < LONGEST_STATEMENT)
                tokens.push(token);
            previous = token;
        }
    }
    interpret(first, tokens, startsLine, opensBlock) {
        const { blocks, source } = this;
        const indent = startsLine ? first.offset - source.text.lastIndexOf('\n', first.offset) : Infinity;
        while (startsLine && (blocks.at(-1)?.indent ?? -1) >= indent)
            blocks.pop();
        const isOwnScope = blocks.at(-1)?.isOwnScope ?? false;
        if (opensBlock) {
            if (blocks.length === DEEPEST_NESTING)
                throw source.tooDeep(first.offset);
            blocks.push({ indent, isOwnScope: isOwnScope || isName(first, ...OWN_SCOPE) });
        }
        else if (isName(first, 'global')) {
            for (const { text } of tokens.slice(1))
                this.define(text, { offset: first.offset, value: undefined });
        }
        else if (!isOwnScope) {
            if (isName(first, 'from', 'import'))
                this.imports(first, tokens);
            else
                this.assignments(first, tokens);
        }
    }
    define(name, definition) {
        this.definitions.add(name, this.blocks.length === 0 ? definition : { offset: definition.offset, value: undefined });
    }
    imports({ offset }, tokens) {
        const keyword = tokens.findIndex((token) => isName(token, 'import'));
        const module = tokens
            .slice(1, Math.max(keyword, 1))
            .map(({ text }) => text)
            .join('');
        const prefix = module === '' || module.endsWith('.') ? module : `${module}.`;
        const names = tokens
            .slice(keyword + 1)
            .filter((token) => nestingOf(token) === 0)
            .map(({ text }) => text);
        for (const item of names.join(' ').split(',')) {
            const [name = '', alias] = item.trim().split(' as ');
            // `import a.b` defines `a`.
            const [head = ''] = name.split('.');
            this.define(alias ?? head, { offset, value: undefined, imported: prefix + (alias ? name : head) });
        }
    }
    /** `a = 1`, `a: str = 1` and `a = b = 1` have a value. `a += 1` and `a, b = c` only tell that the name has changed. */
    assignments({ offset }, tokens) {
        const names = [];
        let target = [];
        let value;
        let isPlain = true;
        let depth = 0;
        for (const token of tokens) {
            depth += nestingOf(token);
            if (depth > 0 || token.kind !== 'symbol' || !/^(?:[-+*/%|&]+)?=$/.test(token.text)) {
                target.push(token);
                continue;
            }
            const colon = target.findIndex((part) => isSymbol(part, ':'));
            const assigned = colon === 1 ? target.slice(0, 1) : target;
            isPlain &&= token.text === '=' && assigned.length === 1;
            names.push(...assigned.filter(({ kind }) => kind === 'name').map(({ text }) => text));
            value = token.offset + 1;
            target = [];
        }
        for (const name of names)
            this.define(name, { offset, value: isPlain ? value : undefined });
    }
}
export function definitionsOf(source) {
    const walk = new ModuleWalk(source);
    walk.run();
    return walk.definitions;
}
