import type { Settings } from '../options/settings.js';
import type { Opened } from '../repository/open.js';
import { type TagList } from '../repository/repository.js';
import { Catalog } from '../rules/catalog.js';
import type { Policy } from '../rules/policy.js';
import type { Run } from './run.js';
/** The commit that a change is measured against. */
export interface BaseCommit {
    readonly commit: string;
    /** For people: "main". */
    readonly name: string;
}
export interface Listing {
    /** `undefined` under `previous-version`, which is then all that the catalog holds. */
    readonly tags: TagList | undefined;
    readonly catalog: Catalog;
}
export interface Context extends Opened {
    readonly settings: Settings;
    readonly policy: Policy;
    /** The go.mod that `version-file` names. It holds only a major, so it is not among `namedFiles`. */
    readonly goModuleFile: string | undefined;
    readonly run: Run;
    readonly isIgnored: (tag: string) => boolean;
    /** The tags that start with a prefix, and perhaps others. */
    readonly listing: (prefix: string) => Promise<Listing>;
    /** Looks the base up once. It is `undefined` outside a pull request, unless `base` is set. */
    readonly base: (() => Promise<BaseCommit>) | undefined;
}
export declare function contextOf(settings: Settings, given: Run, opened: Opened): Promise<Context>;
