'use strict';

const versionFiles = require('./project-version-files.js');

class Outline {
    constructor(source, wanted) {
        this.root = { offset: 0, children: new Map() };
        this.size = 0;
        this.source = source;
        this.wanted = wanted;
    }
    add(parent, name, depth, offset) {
        if (!parent || !this.wanted(name, depth))
            return undefined;
        if (++this.size > versionFiles.MOST_KEPT)
            throw this.source.tooCrowded();
        const entry = { offset, children: new Map() };
        parent.children.set(name, entry);
        return entry;
    }
    entry(path) {
        return path.split('.').reduce((entry, name) => entry?.children.get(name), this.root);
    }
    text(path) {
        const entry = this.entry(path);
        return entry?.text === undefined ? undefined : this.source.locate(entry.text, entry.offset);
    }
    isOff(path) {
        const entry = this.entry(path);
        return entry !== undefined && entry.text === undefined && !entry.isTrue && entry.children.size === 0;
    }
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

exports.Outline = Outline;
