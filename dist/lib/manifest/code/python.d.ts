import type { Files } from '../files.js';
import type { Located, Source } from '../source.js';
/** The first of `names` that the module defines. */
export declare function readVariable(source: Source, names: readonly string[], files: Files): Promise<Located>;
export declare function readPython(source: Source, files: Files): Promise<Located>;
/** setuptools' `attr`: `package.module.NAME`. `folders` has the folder of a package, or under '' that of all. */
export declare function readAttribute(attribute: Located, folders: ReadonlyMap<string, string>, files: Files): Promise<Located>;
