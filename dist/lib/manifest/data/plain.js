// A file that holds the version and nothing else but comments and blank lines.
import { USE_PATTERN } from '../source.js';
/** A value without the quotes around it and the comment after it. */
export function bareValue(written) {
    const comment = written.search(/\s(?:#|\/\/|;)/);
    const value = (comment < 0 ? written : written.slice(0, comment)).trim();
    return /^(?:"[^"]*"|'[^']*')$/.test(value) ? value.slice(1, -1) : value;
}
function firstTwoValues(source) {
    const values = [];
    for (const line of source.lines()) {
        if (!/^\s*(?:#|\/\/|$)/.test(line.text) && values.push(line) === 2)
            break;
    }
    return values;
}
export function readPlain(source) {
    const [line, another] = firstTwoValues(source);
    if (!line)
        throw source.refuse('no-version', 'holds no version: it is empty', 'Write the version in it.');
    if (another) {
        const predicate = 'holds more than one line, so its version cannot be told';
        throw source.refuse('no-version', predicate, `${USE_PATTERN}, or leave only the version in it.`, another.offset);
    }
    // A file that a Makefile includes or a shell sources names its one value.
    return source.locate(bareValue(line.text.replace(/^\s*version\s*(?:[:?]?=|:)/i, '')), line.offset);
}
/** The file's one word, if it looks like a version. */
export function loneVersion(source) {
    const [line, another] = firstTwoValues(source);
    const value = line && !another ? bareValue(line.text) : '';
    return line && /^v?\d\S*$/i.test(value) ? source.locate(value, line.offset) : undefined;
}
export function readUnknown(source) {
    const version = loneVersion(source);
    if (version)
        return version;
    throw source.refuse('no-version', 'is of no known format', `${USE_PATTERN}, such as Version = "(.+)".`);
}
