// TOML. smol-toml judges the file and decodes its strings, but it tells no positions and turns 1.10 into 1.1.
// So a walk over the keys finds where each value is written.
import { parse, TomlError } from 'smol-toml';
import { quote } from '../../text/quote.js';
import { ManifestError } from '../error.js';
import { DEEPEST_NESTING, LARGEST_PARSED_WHOLE } from '../source.js';
import { KeyPath } from './key-path.js';
import { Outline } from './outline.js';
const BLANK = /[ \t\n]*/y;
const COMMENT = /#[^\n]*/y;
const BARE_KEY = /[\w-]+/y;
/** A number, boolean or date; a date may hold a space. */
const BARE_VALUE = /[\w+:.-]+(?: \d[\w+:.-]*)?/y;
function parseOrRefuse(source, text, start) {
    try {
        return parse(text, { integersAsBigInt: 'asNeeded' });
    }
    catch (error) {
        if (!(error instanceof TomlError))
            throw error;
        let offset = start;
        for (let line = 1; line < error.line; line++)
            offset = source.text.indexOf('\n', offset) + 1;
        const reason = /: (.*)/.exec(error.message)?.[1] ?? '';
        throw source.malformed('TOML', quote(reason), offset);
    }
}
class TomlWalk {
    constructor(outline) {
        this.at = 0;
        this.outline = outline;
        this.source = outline.source;
    }
    document() {
        const top = { entry: this.outline.root, depth: 0 };
        let table = top;
        while (this.skipBlank() < this.source.text.length) {
            if (this.take('[['))
                table = this.item(this.key(top, ']]'));
            else if (this.take('['))
                table = this.key(top, ']');
            else
                this.value(this.key(table, '='));
            this.open(table);
        }
    }
    skip(pattern) {
        pattern.lastIndex = this.at;
        if (!pattern.test(this.source.text))
            return false;
        this.at = pattern.lastIndex;
        return true;
    }
    skipBlank() {
        do
            this.skip(BLANK);
        while (this.skip(COMMENT));
        return this.at;
    }
    take(symbol) {
        if (!this.source.text.startsWith(symbol, this.skipBlank()))
            return false;
        this.at += symbol.length;
        return true;
    }
    refuse(reason) {
        return this.source.malformed('TOML', reason, this.at);
    }
    /** Declares that the slot holds a table or a list. */
    open(slot) {
        if (slot.depth >= DEEPEST_NESTING)
            throw this.source.tooDeep(this.at);
        return slot;
    }
    child(parent, name) {
        const depth = this.open(parent).depth + 1;
        return { entry: parent.entry?.children.get(name) ?? this.outline.add(parent.entry, name, depth, this.at), depth };
    }
    /** The next item of a list of tables. */
    item(list) {
        const index = list.entry?.tables ?? 0;
        if (list.entry)
            list.entry.tables = index + 1;
        return this.child(list, String(index));
    }
    /** Reads a dotted key and the symbol after it. */
    key(table, end) {
        for (let slot = table;;) {
            const start = this.skipBlank();
            const isQuoted = this.skipString();
            if (!isQuoted && !this.skip(BARE_KEY))
                throw this.refuse('a key is expected');
            const name = isQuoted && slot.entry ? this.decodeString(start) : this.source.text.slice(start, this.at);
            slot = this.child(slot, name);
            if (this.take(end))
                return slot;
            if (!this.take('.'))
                throw this.refuse(`"${end}" is expected`);
            // A key that passes through a list of tables means the last of them.
            if (slot.entry?.tables)
                slot = this.child(slot, String(slot.entry.tables - 1));
        }
    }
    value(slot) {
        const start = this.skipBlank();
        const { entry } = slot;
        if (entry?.text !== undefined)
            throw this.refuse('a key is defined twice');
        if (this.take('[')) {
            this.items(slot, ']', (index) => this.child(slot, String(index)));
        }
        else if (this.take('{')) {
            this.items(slot, '}', () => this.key(slot, '='));
        }
        else if (this.skipString()) {
            if (entry)
                entry.text = this.decodeString(start);
        }
        else if (this.skip(BARE_VALUE)) {
            const written = this.source.text.slice(start, this.at);
            if (entry && written === 'true')
                entry.isTrue = true;
            else if (entry && written !== 'false')
                entry.text = written;
        }
        else {
            throw this.refuse('a value is expected');
        }
    }
    items(container, end, slotOf) {
        this.open(container);
        for (let index = 0; !this.take(end); index++) {
            this.value(slotOf(index));
            if (this.take(end))
                return;
            if (!this.take(','))
                throw this.refuse(`"," or "${end}" is expected`);
        }
    }
    skipString() {
        const { text } = this.source;
        const mark = text.charAt(this.at);
        if (mark !== '"' && mark !== "'")
            return false;
        const close = text.startsWith(mark.repeat(3), this.at) ? mark.repeat(3) : mark;
        let at = this.at + close.length;
        while (!text.startsWith(close, at)) {
            if (at >= text.length || (close === mark && text[at] === '\n'))
                throw this.refuse('a string is not closed');
            at += mark === '"' && text[at] === '\\' ? 2 : 1;
        }
        this.at = at + close.length;
        // The text of a multi-line string may itself end in quotes.
        while (close !== mark && text[this.at] === mark)
            this.at++;
        return true;
    }
    decodeString(start) {
        const written = this.source.text.slice(start, this.at);
        if (/^(?:"[^"\\]*"|'[^']*')$/.test(written))
            return written.slice(1, -1);
        return String(parseOrRefuse(this.source, `value = ${written}`, start).value);
    }
}
export function outlineToml(source, wanted) {
    const outline = new Outline(source, wanted);
    const judge = () => source.text.length > LARGEST_PARSED_WHOLE || parseOrRefuse(source, source.text, 0);
    try {
        // The walk comes first, since it stops at the limit of nesting.
        new TomlWalk(outline).document();
    }
    catch (error) {
        // The parser has the better words for a mistake.
        if (error instanceof ManifestError && error.kind === 'malformed')
            judge();
        throw error;
    }
    judge();
    return outline;
}
export function readTomlKey(source, key) {
    const path = new KeyPath(key);
    return outlineToml(source, (name) => path.mayUse(name)).versionAt(path);
}
