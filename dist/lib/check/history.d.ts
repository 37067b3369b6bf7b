import { type TagList } from '../repository/repository.js';
import type { History } from '../rules/backport.js';
import { type Context } from './context.js';
interface Subject {
    readonly tags: TagList | undefined;
    readonly underCheck: string | undefined;
    /** Whether the commit is to be merged into the base, and so gains the base's history. */
    readonly joinsBase: boolean;
}
export declare function historyOf({ tags, underCheck, joinsBase }: Subject, { run, sources, base }: Context): History;
export {};
