// One decoded file: positions in it, and the refusals that every reader shares.
import { posix } from 'node:path';
import { quote } from '../text/quote.js';
import { ManifestError } from './error.js';
export const DEEPEST_NESTING = 200;
/** How many values or definitions of one file a reader keeps in memory. */
export const MOST_KEPT = 100_000;
/** A parser's tree takes a hundred times the size of its text. Past this, it is given only the parts that matter. */
export const LARGEST_PARSED_WHOLE = 2 ** 20;
export const USE_PATTERN = 'Set "version-pattern" to a regular expression with one group around the version';
export const LOOK_ELSEWHERE = `${USE_PATTERN}, set "version-file" to the path or path#key that spells it out, or check a tag or a "version" with no "version-file".`;
export class Source {
    constructor(path, text) {
        this.path = path;
        this.text = text;
    }
    get directory() {
        return posix.dirname(this.path);
    }
    locate(text, offset) {
        return { text, source: this, offset };
    }
    lineAt(offset) {
        let line = 1;
        for (let at = this.text.indexOf('\n'); at >= 0 && at < offset; at = this.text.indexOf('\n', at + 1))
            line++;
        return line;
    }
    *lines() {
        for (let offset = 0; offset < this.text.length;) {
            const found = this.text.indexOf('\n', offset);
            const end = found < 0 ? this.text.length : found;
            yield { text: this.text.slice(offset, end), offset };
            offset = end + 1;
        }
    }
    /** `predicate` goes on from the file's name to the end of a sentence. */
    refuse(kind, predicate, cure, offset) {
        const line = offset === undefined ? undefined : this.lineAt(offset);
        return new ManifestError(kind, `${quote(this.path)} ${predicate}.`, cure, { file: this.path, line });
    }
    malformed(format, reason, offset) {
        const [line = ''] = this.text.slice(this.text.lastIndexOf('\n', offset - 1) + 1).split('\n', 1);
        // It comes with text pasted from a web page, and nobody can see it.
        const hint = line.includes('\u00a0') ? ', which holds a no-break space' : '';
        const cure = `Correct the file at line ${this.lineAt(offset)}${hint}.`;
        return this.refuse('malformed', `is not valid ${format}: ${reason}`, cure, offset);
    }
    /** `expected` names what was looked for. */
    noVersion(expected) {
        const cure = 'Add it, set "version-file" to the file that holds the version, or set "version-pattern".';
        return this.refuse('no-version', `holds no version: it has no ${expected}`, cure);
    }
    computed(reason, offset) {
        return this.refuse('computed', `does not spell out its version: ${reason}`, LOOK_ELSEWHERE, offset);
    }
    tooDeep(offset) {
        const predicate = `is nested more than ${DEEPEST_NESTING} levels deep, the limit for a version file`;
        return this.refuse('limit', predicate, 'Flatten it, or set "version-file" to another file.', offset);
    }
    tooCrowded() {
        return this.refuse('limit', 'has too many entries to search for the version', LOOK_ELSEWHERE);
    }
    endless(what, offset) {
        const cure = `Remove the ${what} that refer to themselves or multiply each other.`;
        return this.refuse('limit', `has ${what} that expand without end, or past the limit`, cure, offset);
    }
}
