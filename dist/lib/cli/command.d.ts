/** 0: yes, or done. 1: no. 2: no answer, for a wrong call or a check that could not run. */
export type ExitCode = 0 | 1 | 2;
export interface Flag {
    /** A `list` may be given several times. A `boolean` needs no value. */
    readonly kind: 'text' | 'list' | 'boolean';
    readonly help: string;
    readonly values?: readonly string[];
    readonly default?: string;
}
export interface Call {
    readonly operands: readonly string[];
    /** By name, without the dashes. A list has one item a line. */
    readonly flags: Readonly<Partial<Record<string, string>>>;
}
export interface Command {
    readonly name: string;
    /** The operands, as the usage line shows them. */
    readonly usage: string;
    readonly summary: string;
    readonly details: string;
    readonly example: string;
    readonly operands: readonly [least: number, most: number];
    readonly flags: Readonly<Record<string, Flag>>;
    run(call: Call): ExitCode | Promise<ExitCode>;
}
/** A wrong call. The message says what to write instead. */
export declare class UsageError extends Error {
    readonly name = "UsageError";
}
