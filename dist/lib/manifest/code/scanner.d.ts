export interface Token {
    /** A name keeps its dots: `project.ext.version`, `App::VERSION`. */
    readonly kind: 'name' | 'number' | 'string' | 'symbol' | 'opaque' | 'newline' | 'end';
    /** For a string, what stands between its quotes. */
    readonly text: string;
    readonly offset: number;
    /** Whether the string may hold placeholders. */
    readonly isTemplate?: boolean;
}
/** What sets a language apart. Every pattern but `placeholder` is sticky. */
export interface Syntax {
    readonly comment: RegExp;
    /** Whether a block comment may hold another, as in Kotlin. */
    readonly nestsComments?: boolean;
    /** Literals that are passed over whole: heredocs, sigils, regular expressions. */
    readonly opaque?: RegExp;
    /** The start of a string: any prefix, and the quotes as a group. */
    readonly stringStart: RegExp;
    readonly isTemplate: (start: string) => boolean;
    /** What opens code in a template, where that code may hold the template's own quotes. */
    readonly codeStart?: string;
    /** A placeholder in a template, with its code in a group. It is global. */
    readonly placeholder: RegExp;
    readonly stringsSpanLines?: boolean;
    /** The start of a line that goes on with the expression of the line above. */
    readonly continuation?: RegExp;
}
export declare function isSymbol(token: Token, ...symbols: string[]): boolean;
export declare function isName(token: Token, ...names: string[]): boolean;
/** 1 for an opening bracket, -1 for a closing one, else 0. */
export declare function nestingOf(token: Token): number;
export declare class Scanner {
    /** Where the next token is looked for. */
    at: number;
    /** How many brackets the reader knows to be open. Between brackets a line end is only a blank. */
    brackets: number;
    private readonly text;
    private readonly syntax;
    constructor(text: string, syntax: Syntax, at?: number);
    peek(): Token;
    /** Takes the next token if it is this symbol or name. */
    take(text: string): boolean;
    /** One `newline` stands for a line end and all the blank lines and comments after it. */
    next(): Token;
    private sees;
    /** Passes over what a sticky pattern matches here. */
    skip(pattern: RegExp | undefined): boolean;
    /** Tells whether a line ended on the way. */
    private skipBlank;
    private skipNestedComment;
    private string;
}
