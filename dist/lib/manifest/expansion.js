// Versions that are put together from properties or constants, and the limits that make this end.
import { LARGEST_FILE } from './error.js';
const MOST_STEPS = 1000;
const LONGEST_EXPANSION = 65_536;
/** The work that one version may take. Definitions that refer to themselves, or multiply each other, use it up. */
export class Budget {
    /** `what` names the definitions in the refusal: "properties", "constants". */
    constructor(source, what) {
        this.steps = MOST_STEPS;
        this.characters = 2 * LARGEST_FILE;
        this.source = source;
        this.what = what;
    }
    /** Pays for one step that reads so many characters. */
    spend(characters) {
        this.steps--;
        this.scan(characters);
    }
    /** Pays for a search, which is no step of its own. */
    scan(characters) {
        this.characters -= characters;
        if (this.steps < 0 || this.characters < 0)
            throw this.source.endless(this.what);
    }
    /**
     * The pieces as one text. Its place is the one to edit: that of the piece which is all of it or looks like a version
     * by itself (`revision` in `${revision}${changelist}`), or else `whole`, where they are put together.
     */
    join(pieces, whole) {
        const filled = pieces.filter(({ text }) => text !== '');
        const length = filled.reduce((sum, { text }) => sum + text.length, 0);
        if (filled.length > 1 && length > LONGEST_EXPANSION)
            throw this.source.endless(this.what);
        const main = filled.length === 1 ? filled[0] : filled.find(({ text }) => /\d\.\d/.test(text));
        return { ...(main ?? whole), text: filled.map(({ text }) => text).join('') };
    }
    /** `template` with each match of the global `reference` replaced by what `resolve` gives for its group. */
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
