// configure.ac: the arguments of `AC_INIT([name], [version])`, through the macros that `m4_define` gives before it.
import { quote } from '../../text/quote.js';
import { Budget } from '../expansion.js';
import { MOST_KEPT } from '../source.js';
import { callsOf } from './m4-calls.js';
const DEFINES = ['m4_define', 'define', 'm4_pushdef'];
const INCLUDES = ['m4_include', 'm4_sinclude', 'include', 'sinclude'];
/** A definition inside another call, such as `m4_if`, or one that adds to an earlier one. */
const MAY_DEFINE = /(?:define|pushdef|append)(?:_default)?\(\s{0,100}\[?(\w+)/g;
/** As in M4, the letters after a digit start a word: `1.2rc1`. A macro may be called with no arguments. */
const WORD = /([A-Za-z_]\w*)(?:\(\))?/g;
/** A word that is no label such as `rc1` or `dev`, but a macro from elsewhere. */
const LIKE_A_MACRO = /_|version|major|minor|micro|patch|suffix/i;
function unquoted({ text }) {
    return text.replace(/[[\]]/g, '').trim();
}
class Macros {
    constructor(source, files) {
        /** `undefined` for one whose text only M4 could tell. */
        this.bodies = new Map();
        this.source = source;
        this.files = files;
        this.budget = new Budget(source, 'macros');
    }
    /** Takes in the definitions up to the call of AC_INIT. Only files that are named for the version are worth a read. */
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
            if (this.bodies.size > MOST_KEPT)
                throw source.tooCrowded();
        }
        return undefined;
    }
    /** Autoconf reads an argument again and again, so a macro expands however deeply it is quoted. */
    async expand(argument, isLabel) {
        const value = await this.budget.expand(argument, WORD, async (word) => {
            const body = this.bodies.get(word);
            if (body)
                return this.expand(body, isLabel);
            if (!this.bodies.has(word) && isLabel(word))
                return { ...argument, text: word };
            throw argument.source.computed(`only Autoconf would tell what ${quote(word)} comes to`, argument.offset);
        });
        return { ...value, text: unquoted(value) };
    }
}
export async function autoconfName(source, files) {
    const macros = new Macros(source, files);
    // With one argument, the call is of the old kind, which names a source file.
    const [name, version] = (await macros.findInit())?.args ?? [];
    const isPlain = (word) => !/^m4_|^[A-Z]+_[A-Z_]+$/.test(word);
    return name && version && (await macros.expand(name, isPlain)).text;
}
export async function readAutoconf(source, files) {
    const macros = new Macros(source, files);
    const argument = (await macros.findInit())?.args[1];
    if (!argument)
        throw source.noVersion('second argument in a call of AC_INIT');
    const version = await macros.expand(argument, (word) => !LIKE_A_MACRO.test(word));
    if (/^v?\d[\w.+~-]*$/.test(version.text))
        return version;
    throw source.computed(`AC_INIT is given ${quote(version.text)}`, argument.offset);
}
