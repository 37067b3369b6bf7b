import { type Source } from '../source.js';
import type { Definition, Definitions } from './definitions.js';
import { type Syntax, type Token } from './scanner.js';
export declare const RUBY: Syntax;
export interface Constant extends Definition {
    /** The modules and classes around it, outermost first. */
    readonly modules: readonly string[];
}
/** A statement that starts with a name. */
export interface Statement {
    readonly first: Token;
    readonly second: Token;
    readonly modules: readonly string[];
    readonly mayNotRun: boolean;
}
export declare function statementsOf(source: Source): Generator<Statement>;
export declare function fullName(modules: readonly string[], name: string): string;
/** Keeps what the statement assigns, if it does, and gives its full name. A name that is assigned twice has no value. */
export declare function addAssignment(definitions: Definitions<Constant>, { first, second, modules, mayNotRun }: Statement): string | undefined;
/** What a name may mean inside these modules, innermost first. */
export declare function meaningsOf(name: string, modules: readonly string[]): string[];
