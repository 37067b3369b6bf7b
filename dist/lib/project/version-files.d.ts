import { type ManifestError } from '../manifest/error.js';
import { type Identity } from '../manifest/identity.js';
import { type FoundVersion } from '../manifest/read.js';
import { type VersionFile } from '../manifest/version-file.js';
import { type Files } from '../repository/repository.js';
import { Halted, type Step } from '../rules/finding.js';
import type { Context } from './context.js';
import type { Proposal } from './proposal.js';
export interface FileVersion extends FoundVersion {
    /** The file that was asked for. The version itself may stand in another, to which that one refers. */
    readonly request: VersionFile;
}
/** Where files are read. */
export interface Place {
    readonly source: Files;
    /** Their commit, if they are not on the disk. */
    readonly commit: string | undefined;
}
export interface VersionFiles extends Place {
    readonly versions: readonly [FileVersion, ...FileVersion[]];
}
export declare function proposeFile(start: Proposal, files: VersionFiles): Proposal;
export declare function identityOf({ versions: [{ request }], source }: VersionFiles): Promise<Identity | undefined>;
/** Only a private root may have a version that nobody releases, or one in a repository whose tags all have prefixes. */
export declare function mayBeIdle(root: VersionFiles, context: Context): Promise<boolean>;
export declare function readFileVersion(request: VersionFile, files: Files): Promise<FileVersion>;
type Subject = Pick<Proposal, 'tag' | 'target' | 'files'>;
export declare function sourceOf(subject: Subject, context: Context): Promise<Place>;
/** The files of the commit being checked. */
export declare function filesOf(subject: Subject, context: Context): Promise<Files>;
export type Manifests = Step<{
    versions: readonly FileVersion[];
    /** Why the others hold none. */
    without: readonly ManifestError[];
}>;
/** The manifests of a folder that hold a version. The further ones are a last resort, so that they cause no mismatch. */
export declare function findManifests(directory: string, files: Files, { settings }: Context, among?: readonly string[]): Promise<Manifests>;
export declare function noManifest(without: readonly ManifestError[], { run, repository, settings }: Context): Halted;
/** The files that `version-file` names. There is at least one. */
export declare function readNamedFiles(subject: Subject, context: Context): Promise<VersionFiles>;
export {};
