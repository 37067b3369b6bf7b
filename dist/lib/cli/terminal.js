// Writing for a person or for a pipe. Results go to standard output, and all else to standard error.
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
