import { type Located, type Source } from '../source.js';
import type { KeyPath } from './key-path.js';
export interface Entry {
    readonly offset: number;
    /** By key, or by index in a list. */
    readonly children: Map<string, Entry>;
    /** A string's value, or a number as it is written. */
    text?: string;
    isTrue?: boolean;
    /** How many tables a TOML `[[list]]` has so far, kept or not. */
    tables?: number;
}
/** Whether to keep the entry of this name; keys at the top have depth 1. */
export type Wanted = (name: string, depth: number) => boolean;
export declare class Outline {
    readonly source: Source;
    readonly root: Entry;
    private readonly wanted;
    private size;
    constructor(source: Source, wanted: Wanted);
    /** A new entry in place of any earlier one of its name; `undefined` when it or its parent is not kept. */
    add(parent: Entry | undefined, name: string, depth: number, offset: number): Entry | undefined;
    /** The entry at a path of names that hold no dots. */
    entry(path: string): Entry | undefined;
    text(path: string): Located | undefined;
    /** Whether the entry is there and holds nothing: `false`, or an empty list whose items would have been kept. */
    isOff(path: string): boolean;
    /** The texts of a list, or the one text that stands in its place. */
    texts(path: string): Located[];
    versionAt(key: KeyPath): Located;
}
