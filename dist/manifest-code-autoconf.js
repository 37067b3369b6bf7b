'use strict';

Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });

const main = require('./index.js');
const expansion = require('./manifest-expansion.js');
const versionFiles = require('./project-version-files.js');

const PIECE = /(?:#|dnl\b)[^\n]*|\w+\(?|[[(),]|[^\s\w[(),#]+|\s+/y;
const QUOTE = /[[\]]/g;
function endOfQuoted(source, start) {
    QUOTE.lastIndex = start;
    let depth = 0;
    do {
        const mark = QUOTE.exec(source.text)?.[0];
        if (mark === undefined)
            throw source.malformed('M4', 'a "[" is not closed', start);
        depth += mark === '[' ? 1 : -1;
    } while (depth > 0);
    return QUOTE.lastIndex;
}
function* callsOf(source) {
    const { text } = source;
    let call;
    let argument;
    let depth = 0;
    for (let end = 0; end < text.length;) {
        const at = end;
        PIECE.lastIndex = at;
        PIECE.test(text);
        end = text[at] === '[' ? endOfQuoted(source, at) : PIECE.lastIndex;
        const piece = text.slice(at, end);
        if (/^(?:#|dnl\b)/.test(piece))
            continue;
        if (!call) {
            if (/^\w+\($/.test(piece))
                [call, depth] = [{ name: piece.slice(0, -1), args: [], offset: at }, 1];
        }
        else if (depth === 1 && (piece === ',' || piece === ')')) {
            const whole = source.locate(argument?.text.trimEnd() ?? '', argument?.offset ?? at);
            if (call.args.push(whole) > versionFiles.MOST_KEPT)
                throw source.tooCrowded();
            argument = undefined;
            if (piece === ',')
                continue;
            yield call;
            call = undefined;
        }
        else if (argument ?? piece.trim() !== '') {
            depth += piece === ')' ? -1 : piece.endsWith('(') ? 1 : 0;
            argument = source.locate((argument?.text ?? '') + piece, argument?.offset ?? at);
        }
    }
    if (call)
        throw source.malformed('M4', 'a call is not closed', call.offset);
}

const DEFINES = ['m4_define', 'define', 'm4_pushdef'];
const INCLUDES = ['m4_include', 'm4_sinclude', 'include', 'sinclude'];
const MAY_DEFINE = /(?:define|pushdef|append)(?:_default)?\(\s{0,100}\[?(\w+)/g;
const WORD = /([A-Za-z_]\w*)(?:\(\))?/g;
const LIKE_A_MACRO = /_|version|major|minor|micro|patch|suffix/i;
function unquoted({ text }) {
    return text.replace(/[[\]]/g, '').trim();
}
class Macros {
    constructor(source, files) {
        this.bodies = new Map();
        this.source = source;
        this.files = files;
        this.budget = new expansion.Budget(source, 'macros');
    }
    async findInit(source = this.source) {
        this.budget.spend(source.text.length);
        for (const call of callsOf(source)) {
            if (call.name === 'AC_INIT')
                return call;
            const [first, second] = call.args;
            if (first && DEFINES.includes(call.name)) {
                this.bodies.set(unquoted(first), second ?? { ...first, text: '' });
            }
            else if (first && INCLUDES.includes(call.name) && /version/i.test(first.text)) {
                const included = await this.files.openFirst(this.source.directory, [unquoted(first)]);
                if (included)
                    await this.findInit(included);
            }
            else {
                const written = `${call.name}(${call.args.map(({ text }) => text).join()}`;
                for (const [, name = ''] of written.matchAll(MAY_DEFINE))
                    this.bodies.set(name, undefined);
            }
            if (this.bodies.size > versionFiles.MOST_KEPT)
                throw source.tooCrowded();
        }
        return undefined;
    }
    async expand(argument, isLabel) {
        const value = await this.budget.expand(argument, WORD, async (word) => {
            const body = this.bodies.get(word);
            if (body)
                return this.expand(body, isLabel);
            if (!this.bodies.has(word) && isLabel(word))
                return { ...argument, text: word };
            throw argument.source.computed(`only Autoconf would tell what ${main.quote(word)} comes to`, argument.offset);
        });
        return { ...value, text: unquoted(value) };
    }
}
async function autoconfName(source, files) {
    const macros = new Macros(source, files);
    const [name, version] = (await macros.findInit())?.args ?? [];
    const isPlain = (word) => !/^m4_|^[A-Z]+_[A-Z_]+$/.test(word);
    return name && version && (await macros.expand(name, isPlain)).text;
}
async function readAutoconf(source, files) {
    const macros = new Macros(source, files);
    const argument = (await macros.findInit())?.args[1];
    if (!argument)
        throw source.noVersion('second argument in a call of AC_INIT');
    const version = await macros.expand(argument, (word) => !LIKE_A_MACRO.test(word));
    if (/^v?\d[\w.+~-]*$/.test(version.text))
        return version;
    throw source.computed(`AC_INIT is given ${main.quote(version.text)}`, argument.offset);
}

exports.autoconfName = autoconfName;
exports.readAutoconf = readAutoconf;
