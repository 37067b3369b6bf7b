import { type Finding } from '../../rules/finding.js';
import type { Context } from '../context.js';
import type { Place } from '../version-files.js';
import type { Folder } from './folders.js';
import type { Reading } from './read.js';
export type Read = (folder: string) => Promise<Reading>;
/** Each package that the change touches, with a changed file that calls for a bump, or `false` where none does. */
export declare function touched(changes: readonly string[], folders: ReadonlyMap<string, Folder>, read: Read, { settings }: Context): Promise<Map<string, string | false>>;
export declare function changesOf(place: Place, context: Context): Promise<string[] | undefined>;
/** A mistyped glob would excuse every change. */
export declare function warnOfIdlePaths(changed: ReadonlyMap<string, string | false>, folders: ReadonlyMap<string, Folder>, { source }: Place, { settings }: Context): Promise<Finding[]>;
