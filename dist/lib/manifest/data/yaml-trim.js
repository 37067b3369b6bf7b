// The part of a huge YAML file that can hold the version. Whatever belongs to a top-level key is indented, so the
// other keys can be left out line by line, without the parser.
import { LARGEST_PARSED_WHOLE } from '../source.js';
/** This parser needs several times the time and memory of the others. */
const LARGEST_PARSED = LARGEST_PARSED_WHOLE / 4;
const LONGEST_KEY = 1024;
const TOP_LEVEL_KEY = /^(?:"([^"\\]*)"|'([^']*)'|([\w$/.][^:]*))[ \t]*:(?:\s|$)/;
/** A list may stand at its key's own level, and so may the bracket that closes a value. */
const BELONGS_TO_KEY = /^(?:[\s\]}]|-(?:\s|$))/;
const BETWEEN_DOCUMENTS = /^(?:---|\.\.\.|%|<<)/;
export function trimYaml(source, key) {
    if (source.text.length <= LARGEST_PARSED)
        return { text: source.text, offsetInFile: (offset) => offset };
    const kept = [];
    let text = '';
    let isWanted = true;
    // In a file of another shape, such as JSON, indentation tells nothing.
    let isBlockMap = true;
    for (const line of source.lines()) {
        if (/^\s*(?:#|$)/.test(line.text))
            continue;
        if (isBlockMap && !BELONGS_TO_KEY.test(line.text)) {
            const name = TOP_LEVEL_KEY.exec(line.text.slice(0, LONGEST_KEY))?.slice(1).join('').trim();
            isBlockMap = name !== undefined || BETWEEN_DOCUMENTS.test(line.text);
            isWanted = name === undefined || key.mayUse(name);
        }
        if (!isWanted)
            continue;
        kept.push({ from: line.offset, to: text.length });
        text += `${line.text.trimEnd()}\n`;
        if (text.length > LARGEST_PARSED)
            throw source.tooCrowded();
    }
    return { text, offsetInFile: (offset) => kept.findLast(({ to }) => to <= offset)?.from ?? 0 };
}
