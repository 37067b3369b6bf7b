import { type Source } from '../source.js';
export interface Definition {
    /** Where the statement starts. */
    readonly offset: number;
    /** Where the value's expression starts; `undefined` when the statement changes the value, or may not run. */
    readonly value: number | undefined;
    /** Whether it stands in a list, so that a comma ends it. */
    readonly isItem?: boolean;
}
export declare class Definitions<Entry extends Definition = Definition> {
    private readonly source;
    private readonly byName;
    private size;
    constructor(source: Source);
    add(name: string, entry: Entry): void;
    /** The definition in force at the statement that starts at `before`, or at the end of the file. */
    last(name: string, before?: number): Entry | undefined;
    all(name: string): readonly Entry[];
}
