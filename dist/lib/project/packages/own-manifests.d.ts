import { type Step } from '../../rules/finding.js';
import type { Candidate } from '../agreement.js';
import type { Context } from '../context.js';
import type { PackageName } from '../naming.js';
import { type FileVersion } from '../version-files.js';
export declare function findOwnManifests(candidate: Candidate, context: Context): Promise<Step<{
    versions: readonly FileVersion[];
    named: PackageName | undefined;
}>>;
