import type { ManifestError } from '../error.js';
import type { Source } from '../source.js';
export declare class KeyPath {
    readonly text: string;
    private readonly steps;
    private readonly joined;
    constructor(text: string);
    /** Whether a key or index of this name can lie on the way. */
    mayUse(name: string): boolean;
    get hasIndex(): boolean;
    find<Node>(node: Node, childOf: (parent: Node, name: string) => Node | undefined, from?: number): Node | undefined;
    missingFrom(source: Source): ManifestError;
    /** For a table, a list, a boolean or a null. */
    notText(source: Source, offset: number): ManifestError;
}
