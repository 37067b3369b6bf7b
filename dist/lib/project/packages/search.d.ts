import { type Files } from '../../repository/repository.js';
import type { Context } from '../context.js';
import { type Package } from './package.js';
/** Folders of what is not released: examples, tests, fixtures, vendored code, and hidden ones. */
export declare const ASIDE: RegExp;
/** Each folder that has a manifest, with the names of those. `withGuesses` adds files that only may be one, such as *.php. */
export declare function manifestFolders(files: Files, withGuesses?: boolean): Promise<Map<string, string[]>>;
interface Wanted {
    /** The folder to pass over. */
    readonly except?: string;
    /** Whether the prefix must spell the name letter for letter. */
    readonly isExact?: boolean;
}
/** The package whose manifest declares that name, or else the one in a folder of that name. */
export declare function findPackageNamed(prefix: string, files: Files, { repository }: Context, { except, isExact }?: Wanted): Promise<Package | undefined>;
export {};
