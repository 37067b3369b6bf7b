'use strict';

const main = require('./index.js');

const MOST_STEPS = 1000;
const LONGEST_EXPANSION = 65_536;
class Budget {
    constructor(source, what) {
        this.steps = MOST_STEPS;
        this.characters = 2 * main.LARGEST_FILE;
        this.source = source;
        this.what = what;
    }
    spend(characters) {
        this.steps--;
        this.scan(characters);
    }
    scan(characters) {
        this.characters -= characters;
        if (this.steps < 0 || this.characters < 0)
            throw this.source.endless(this.what);
    }
    join(pieces, whole) {
        const filled = pieces.filter(({ text }) => text !== '');
        const length = filled.reduce((sum, { text }) => sum + text.length, 0);
        if (filled.length > 1 && length > LONGEST_EXPANSION)
            throw this.source.endless(this.what);
        const main = filled.length === 1 ? filled[0] : filled.find(({ text }) => /\d\.\d/.test(text));
        return { ...(main ?? whole), text: filled.map(({ text }) => text).join('') };
    }
    async expand(template, reference, resolve) {
        this.spend(template.text.length);
        const pieces = [];
        let end = 0;
        for (const match of template.text.matchAll(reference)) {
            this.spend(0);
            pieces.push({ ...template, text: template.text.slice(end, match.index) });
            pieces.push(await resolve(match.slice(1).join('')));
            end = match.index + match[0].length;
        }
        return this.join([...pieces, { ...template, text: template.text.slice(end) }], template);
    }
}

exports.Budget = Budget;
