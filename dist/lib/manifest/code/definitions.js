// Where a file of code gives its names their values.
import { MOST_KEPT } from '../source.js';
export class Definitions {
    constructor(source) {
        this.byName = new Map();
        this.size = 0;
        this.source = source;
    }
    add(name, entry) {
        if (++this.size > MOST_KEPT)
            throw this.source.tooCrowded();
        const entries = this.byName.get(name);
        if (entries)
            entries.push(entry);
        else
            this.byName.set(name, [entry]);
    }
    /** The definition in force at the statement that starts at `before`, or at the end of the file. */
    last(name, before = Infinity) {
        return this.byName.get(name)?.findLast(({ offset }) => offset < before);
    }
    all(name) {
        return this.byName.get(name) ?? [];
    }
}
