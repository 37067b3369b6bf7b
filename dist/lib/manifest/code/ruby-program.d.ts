import type { Files } from '../files.js';
import type { Source } from '../source.js';
import { type Definition } from './definitions.js';
import { type Constant } from './ruby-module.js';
import { type Value } from './values.js';
export declare class RubyProgram {
    private readonly spec;
    private readonly files;
    private readonly budget;
    private readonly parsed;
    constructor(spec: Source, files: Files);
    assignmentsTo(field: string): readonly Definition[];
    valueOf(source: Source, definition: Definition & Partial<Constant>): Promise<Value>;
    private moduleOf;
    /** A relative path starts at the specification, where the gem is built. */
    private follow;
    private lookup;
    private find;
}
