import type { Settings } from '../options/settings.js';
import type { Opened } from '../repository/open.js';
import type { Policy } from '../rules/policy.js';
import type { Run } from './run.js';
/** The commit that a change is measured against. */
export interface BaseCommit {
    readonly commit: string;
    /** For people: "main". */
    readonly name: string;
}
export interface Context extends Opened {
    readonly settings: Settings;
    readonly policy: Policy;
    readonly run: Run;
    readonly isIgnored: (tag: string) => boolean;
    /** Looks the base up once. It is `undefined` outside a pull request, unless `base` is set. */
    readonly base: (() => Promise<BaseCommit>) | undefined;
}
export declare function once<T>(compute: () => Promise<T>): () => Promise<T>;
export declare function contextOf(settings: Settings, run: Run, opened: Opened): Promise<Context>;
