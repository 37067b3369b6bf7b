import { type SchemeOptions, type VersionLike } from './parse.js';
export type Order = -1 | 0 | 1;
/** -1 when `a` comes before `b`, 1 when it comes after, and 0 when they are the same version. */
export declare function compareVersions(a: VersionLike, b: VersionLike, options?: SchemeOptions): Order;
