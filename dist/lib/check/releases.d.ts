import type { Tags } from '../repository/sources.js';
import { type Releases } from '../rules/survey.js';
import type { Claim } from './claim.js';
import type { Context } from './context.js';
export interface Known {
    readonly releases: Releases;
    /** `undefined` under `previous-version`. */
    readonly tags: Tags | undefined;
    /** Filled by a pass over `releases`. */
    readonly strays: ReadonlySet<string>;
}
export declare const NO_RELEASES: Known;
export declare function findReleases({ series, tag }: Claim, underCheck: string | undefined, context: Context): Promise<Known>;
