import type { Files } from '../files.js';
import type { Located, Source } from '../source.js';
/** PyPI refuses a package with such a classifier. */
export declare const PRIVATE_CLASSIFIER: RegExp;
/** The module that holds an imported name, if it is in the repository. */
export declare function openModuleOf(source: Source, dotted: string, files: Files): Promise<Source | undefined>;
/** The first of `names` that the module defines. */
export declare function readVariable(source: Source, names: readonly string[], files: Files): Promise<Located>;
export declare function readPython(source: Source, files: Files): Promise<Located>;
/** setuptools' `attr`: `package.module.NAME`. `folders` has the folder of a package, or under '' that of all. */
export declare function readAttribute(attribute: Located, folders: ReadonlyMap<string, string>, files: Files): Promise<Located>;
