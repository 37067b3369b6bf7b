import { type VersionFile } from '../manifest/version-file.js';
import { Sources } from '../repository/sources.js';
import { type Workspace } from '../repository/workspace.js';
import type { Finding } from '../rules/finding.js';
import type { Run } from './run.js';
import type { Settings } from './settings.js';
/** The commit that a change is measured against. */
export interface BaseCommit {
    readonly commit: string;
    /** For people: "main". */
    readonly name: string;
}
export interface Context {
    readonly settings: Settings;
    readonly run: Run;
    readonly workspace: Workspace;
    readonly sources: Sources;
    /** The files that `version-file` names. */
    readonly namedFiles: readonly VersionFile[];
    readonly isIgnored: (tag: string) => boolean;
    /** Looks the base up once. It is `undefined` outside a pull request, unless `base` is set. */
    readonly base: (() => Promise<BaseCommit>) | undefined;
    /** Each step adds its own. */
    readonly findings: Finding[];
}
export declare function once<T>(compute: () => Promise<T>): () => Promise<T>;
export declare function openContext(settings: Settings, run: Run, findings: Finding[]): Context;
