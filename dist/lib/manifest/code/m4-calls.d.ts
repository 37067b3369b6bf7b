import { type Located, type Source } from '../source.js';
export interface Call {
    readonly name: string;
    /** With their quotes, and without comments or the blanks around them. */
    readonly args: readonly Located[];
    readonly offset: number;
}
export declare function callsOf(source: Source): Generator<Call>;
