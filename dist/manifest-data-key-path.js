'use strict';

const main = require('./index.js');

const STEP = /\["([^"]*)"\]|\[(\d+)\]|\.(?:"([^"]*)"|'([^']*)'|((?:[^.[]|\[(?!\d+\]|"[^"]*"\]))*))/g;
class KeyPath {
    constructor(text) {
        this.text = text;
        this.steps = [...(text.startsWith('[') ? text : `.${text}`).matchAll(STEP)].map((match) => match.slice(1).join(''));
        this.joined = `.${this.steps.join('.')}.`;
    }
    mayUse(name) {
        return name.length < this.joined.length && this.joined.includes(`.${name}.`);
    }
    get hasIndex() {
        return this.steps.some((step) => /^\d+$/.test(step));
    }
    find(node, childOf, from = 0) {
        if (from === this.steps.length)
            return node;
        for (let to = from + 1; to <= this.steps.length; to++) {
            const child = childOf(node, this.steps.slice(from, to).join('.'));
            const found = child === undefined ? undefined : this.find(child, childOf, to);
            if (found !== undefined)
                return found;
        }
        return undefined;
    }
    missingFrom(source) {
        const cure = `Add it, or set "version-file" to the file and key that hold the version, as in path#dotted.key.`;
        return source.refuse('no-version', `holds no version: it has no key ${main.quote(this.text)}`, cure);
    }
    notText(source, offset) {
        const cure = 'Write the version there as text, or name the key that holds it in "version-file": path#dotted.key.';
        return source.refuse('no-version', `holds no version: ${main.quote(this.text)} is neither text nor a number`, cure, offset);
    }
}

exports.KeyPath = KeyPath;
