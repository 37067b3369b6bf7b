import type { Files } from '../files.js';
import type { Identity } from '../reader.js';
import type { Located, Source } from '../source.js';
export declare function readMsbuild(source: Source, files: Files): Promise<Located>;
/** The key is a property's name, with or without the elements around it. */
export declare function readMsbuildKey(source: Source, key: string, files: Files): Promise<Located>;
/** As in NuGet, the name is `PackageId`, else `AssemblyName`, else that of the project's file. */
export declare function identifyMsbuild(source: Source, files: Files): Promise<Identity>;
