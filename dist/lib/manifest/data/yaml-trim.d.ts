import { type Source } from '../source.js';
import type { KeyPath } from './key-path.js';
export interface TrimmedYaml {
    readonly text: string;
    /** Where an offset in `text` is in the file, to the line. */
    readonly offsetInFile: (offset: number) => number;
}
export declare function trimYaml(source: Source, key: KeyPath): TrimmedYaml;
