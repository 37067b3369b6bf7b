import { type Identity } from '../../manifest/identity.js';
import { type VersionFile } from '../../manifest/version-file.js';
import { type DeclaredWorkspace } from '../../manifest/workspace.js';
import type { Files } from '../../repository/repository.js';
import type { Context } from '../context.js';
import type { PackageName } from '../naming.js';
export interface Package extends PackageName {
    /** All that its tags may call it, the most telling first. */
    readonly names: readonly string[];
    /** The manifest that names it. */
    readonly manifest: string | undefined;
    /** Whether it has a name and is not private. */
    readonly isPublished: boolean;
    readonly isPrivate: boolean;
    readonly versionFile: VersionFile | undefined;
}
/** A package that was found among those of a repository. */
export interface Member extends Package {
    /** Whether it is the root's, or the only one, and so is the repository's main package. */
    readonly isMain: boolean;
    /** On a change: a changed file that calls for a bump, or `false` if none does. */
    readonly changedFile: string | false | undefined;
    /** The folders of all the packages. */
    readonly siblings: readonly string[];
}
export declare function packageOf(directory: string, identity: Identity | undefined, manifest: string | undefined, versionFile?: VersionFile): Package;
/** A Cargo root with no name of its own only holds the version that its members inherit. */
export declare function isVirtual({ isPublished, isPrivate, versionFile }: Package): boolean;
/** The package in a folder, by the first manifest that names one. */
export declare function identifyPackage(directory: string, files: Files, first?: VersionFile): Promise<Package>;
/** The same, with the manifest that holds its version. */
export declare function describePackage(directory: string, files: Files, context: Context, known?: VersionFile): Promise<Package>;
export declare function workspacesIn(directory: string, files: Files): Promise<DeclaredWorkspace[]>;
