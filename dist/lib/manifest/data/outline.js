// The few entries of a JSON or TOML file that a reader asked for. The rest is passed over, and takes no memory.
import { MOST_KEPT } from '../source.js';
export class Outline {
    constructor(source, wanted) {
        this.root = { offset: 0, children: new Map() };
        this.size = 0;
        this.source = source;
        this.wanted = wanted;
    }
    /** A new entry in place of any earlier one of its name; `undefined` when it or its parent is not kept. */
    add(parent, name, depth, offset) {
        if (!parent || !this.wanted(name, depth))
            return undefined;
        if (++this.size > MOST_KEPT)
            throw this.source.tooCrowded();
        const entry = { offset, children: new Map() };
        parent.children.set(name, entry);
        return entry;
    }
    /** The entry at a path of names that hold no dots. */
    entry(path) {
        return path.split('.').reduce((entry, name) => entry?.children.get(name), this.root);
    }
    text(path) {
        const entry = this.entry(path);
        return entry?.text === undefined ? undefined : this.source.locate(entry.text, entry.offset);
    }
    /** Whether the entry is there and holds nothing: `false`, or an empty list whose items would have been kept. */
    isOff(path) {
        const entry = this.entry(path);
        return entry !== undefined && entry.text === undefined && !entry.isTrue && entry.children.size === 0;
    }
    /** The texts of a list, or the one text that stands in its place. */
    texts(path) {
        const entry = this.entry(path);
        return [...(entry ? [entry, ...entry.children.values()] : [])].flatMap(({ text, offset }) => text === undefined ? [] : [this.source.locate(text, offset)]);
    }
    versionAt(key) {
        const entry = key.find(this.root, (parent, name) => parent.children.get(name));
        if (!entry)
            throw key.missingFrom(this.source);
        if (entry.text === undefined)
            throw key.notText(this.source, entry.offset);
        return this.source.locate(entry.text, entry.offset);
    }
}
