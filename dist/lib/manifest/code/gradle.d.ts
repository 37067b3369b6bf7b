import type { Files } from '../files.js';
import type { Located, Source } from '../source.js';
/** Android's `versionCode`. */
export declare function findVersionCode(source: Source, files: Files): Promise<Located | undefined>;
/** A script does not name its project: the settings beside it do, or the property that publishing plugins read. */
export declare function gradleName(source: Source, files: Files): Promise<string | undefined>;
export declare function readGradle(source: Source, files: Files): Promise<Located>;
