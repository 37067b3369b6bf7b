'use strict';

const versionFiles = require('./project-version-files.js');

class Definitions {
    constructor(source) {
        this.byName = new Map();
        this.size = 0;
        this.source = source;
    }
    add(name, entry) {
        if (++this.size > versionFiles.MOST_KEPT)
            throw this.source.tooCrowded();
        const entries = this.byName.get(name);
        if (entries)
            entries.push(entry);
        else
            this.byName.set(name, [entry]);
    }
    last(name, before = Infinity) {
        return this.byName.get(name)?.findLast(({ offset }) => offset < before);
    }
    all(name) {
        return this.byName.get(name) ?? [];
    }
}

exports.Definitions = Definitions;
