import type { Files } from '../../repository/repository.js';
import type { Step } from '../../rules/finding.js';
import type { Context } from '../context.js';
import { type FileVersion } from '../version-files.js';
import type { Folder } from './folders.js';
import { type Package } from './package.js';
/** With no `own` there is no package. With no `versions` its manifest is broken, and the findings say how. */
export type Reading = Step<{
    own?: Package;
    versions?: readonly [FileVersion, ...FileVersion[]];
}>;
export declare function readPackage(directory: string, { manifests, isNamed }: Folder, files: Files, context: Context, changes?: readonly string[]): Promise<Reading>;
