import { type Located, type Source } from '../source.js';
export interface Command {
    /** In lower case, since its case does not count. */
    readonly name: string;
    /** Without their quotes or brackets. */
    readonly args: readonly Located[];
    readonly offset: number;
}
export declare function commandsOf(source: Source): Generator<Command>;
