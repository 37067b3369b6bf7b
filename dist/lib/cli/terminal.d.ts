import type { WordedFinding } from '../report/result.js';
declare const STYLES: {
    readonly bold: 1;
    readonly red: 31;
    readonly green: 32;
    readonly yellow: 33;
};
type Style = keyof typeof STYLES;
export type Paint = (style: Style, text: string) => string;
/** Colour is for a terminal only, and never under NO_COLOR (https://no-color.org). */
export declare function paint(stream: NodeJS.WriteStream, style: Style, text: string): string;
export declare function writeLines(stream: NodeJS.WriteStream, lines: readonly string[]): void;
/** The CLI may run in a workflow too, where the runner obeys `##[` in any line. */
export declare function writeJson(value: unknown): void;
export declare function table(rows: readonly (readonly string[])[]): string[];
/** Breaks a paragraph between words, into lines of at most `width` where the words allow. */
export declare function wrap(text: string, width: number): string[];
/** A labelled paragraph with each cure below it, the likeliest first. On a terminal it is wrapped; in a pipe each part is one line. */
export declare function writeParagraph(stream: NodeJS.WriteStream, style: Style, label: string, { message, cure, command }: Pick<WordedFinding, 'message' | 'cure' | 'command'>): void;
/** The lines of standard input that are not blank, trimmed, each with its number. */
export declare function readLines(): Promise<{
    text: string;
    number: number;
}[]>;
export {};
