// `#dotted.key`: the way from the top of a file to one value.
//
//   expo.version          a key in a key; where there is none, a key that itself holds the dot
//   "a.b".version         a key that holds a dot, for certain
//   images.0.tag          an item of a list; also written images[0].tag
//   packages..version     the empty key; also written packages[""].version
import { quote } from '../../text/quote.js';
const STEP = /\["([^"]*)"\]|\[(\d+)\]|\.(?:"([^"]*)"|'([^']*)'|((?:[^.[]|\[(?!\d+\]|"[^"]*"\]))*))/g;
export class KeyPath {
    constructor(text) {
        this.text = text;
        this.steps = [...(text.startsWith('[') ? text : `.${text}`).matchAll(STEP)].map((match) => match.slice(1).join(''));
        this.joined = `.${this.steps.join('.')}.`;
    }
    /** Whether a key or index of this name can lie on the way. */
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
        return source.refuse('no-version', `holds no version: it has no key ${quote(this.text)}`, cure);
    }
    /** For a table, a list, a boolean or a null. */
    notText(source, offset) {
        const cure = 'Write the version there as text, or name the key that holds it in "version-file": path#dotted.key.';
        return source.refuse('no-version', `holds no version: ${quote(this.text)} is neither text nor a number`, cure, offset);
    }
}
