import { Budget } from '../expansion.js';
import { type Located, type Source } from '../source.js';
/** The lines of the option whose section and name, joined by a dot, are `key`. */
export declare function optionLines(source: Source, key: string): Located[];
/** The option's value, with each `%(name)s` filled in from its section or from the defaults. */
export declare function findOption(source: Source, key: string, budget?: Budget): Promise<Located | undefined>;
export declare function readIniKey(source: Source, key: string): Promise<Located>;
