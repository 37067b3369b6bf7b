import { type Source } from '../source.js';
import { Definitions, type Definition } from './definitions.js';
import { type Syntax } from './scanner.js';
export declare const PYTHON: Syntax;
/** The names under which two arguments of `setup()` are kept, and that of each `from module import *`. */
export declare const SETUP_NAME = "setup(name)";
export declare const SETUP_VERSION = "setup(version)";
export declare const STAR = "*";
export interface PythonDefinition extends Definition {
    /** The dotted name that is imported; a relative one starts with dots. */
    readonly imported?: string;
}
export declare function definitionsOf(source: Source): Definitions<PythonDefinition>;
