import { splitSentences } from '../report/words.js';
const STYLES = { bold: 1, red: 31, green: 32, yellow: 33 };
/** Colour is for a terminal only, and never under NO_COLOR (https://no-color.org). */
export function paint(stream, style, text) {
    const isPlain = !stream.isTTY || Boolean(process.env.NO_COLOR) || process.env.TERM === 'dumb';
    return isPlain ? text : `\u001b[${STYLES[style]}m${text}\u001b[0m`;
}
export function writeLines(stream, lines) {
    if (lines.length > 0)
        stream.write(`${lines.join('\n')}\n`);
}
/** The CLI may run in a workflow too, where the runner obeys `##[` in any line. */
export function writeJson(value) {
    writeLines(process.stdout, [JSON.stringify(value, undefined, 2).replaceAll('##[', '##\\u005b')]);
}
/** A longer cell pushes its own row out, and not the whole column. */
const WIDEST_COLUMN = 44;
export function table(rows) {
    const widths = (rows[0] ?? []).map((_, column) => rows.reduce((widest, row) => Math.max(widest, Math.min(row[column]?.length ?? 0, WIDEST_COLUMN)), 0));
    return rows.map((row) => row
        .map((cell, column) => cell.padEnd(widths[column] ?? 0))
        .join('  ')
        .trimEnd());
}
/** Breaks a paragraph between words, into lines of at most `width` where the words allow. */
export function wrap(text, width) {
    const lines = [];
    for (const word of text.split(' ')) {
        const last = lines.at(-1);
        if (last === undefined || last.length + 1 + word.length > width)
            lines.push(word);
        else
            lines[lines.length - 1] = `${last} ${word}`;
    }
    return lines;
}
/** A labelled paragraph with each cure below it, the likeliest first. On a terminal it is wrapped; in a pipe each part is one line. */
export function writeParagraph(stream, style, label, { message, cure, command }) {
    const width = stream.isTTY ? Math.max(stream.columns, 40) - 3 : Infinity;
    const [first = '', ...more] = wrap(`${label}: ${message}`, width);
    const indented = [...more, ...splitSentences(cure).flatMap((sentence) => wrap(sentence, width))].map((line) => `  ${line}`);
    const commands = command === undefined ? [] : [`    ${paint(stream, 'bold', command)}`];
    writeLines(stream, [paint(stream, style, label) + first.slice(label.length), ...indented, ...commands]);
}
/** The lines of standard input that are not blank, trimmed, each with its number. */
export async function readLines() {
    const chunks = [];
    for await (const chunk of process.stdin)
        chunks.push(chunk);
    const lines = Buffer.concat(chunks)
        .toString()
        .split(/\r\n|\r|\n/);
    return lines.map((line, index) => ({ text: line.trim(), number: index + 1 })).filter(({ text }) => text !== '');
}
