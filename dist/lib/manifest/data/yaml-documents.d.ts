import { type Document } from 'yaml';
import { type Source } from '../source.js';
import type { KeyPath } from './key-path.js';
export declare class YamlDocuments {
    /** Whether entries were shed, and perhaps anchors with them. */
    isThinned: boolean;
    private readonly source;
    private readonly key;
    private readonly parser;
    private readonly marks;
    private held;
    constructor(source: Source, key: KeyPath);
    read(): Generator<Document.Parsed>;
    private tokens;
    /** All but comments and blank lines, of which the parser would keep every one. */
    private lexemes;
    private watch;
    private shedFinishedItem;
}
