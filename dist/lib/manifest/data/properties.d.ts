import { Budget } from '../expansion.js';
import { type Located, type Source } from '../source.js';
/** The first of `keys` that the file sets, with `${other.keys}` of the same file filled in. */
export declare function findProperty(source: Source, keys: readonly string[], budget?: Budget): Promise<Located | undefined>;
export declare function readProperties(source: Source): Promise<Located>;
export declare function readPropertiesKey(source: Source, key: string): Promise<Located>;
/** Android's `versionCode`. */
export declare function findCodeProperty(source: Source): Promise<Located | undefined>;
