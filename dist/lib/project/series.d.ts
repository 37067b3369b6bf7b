import { type Series } from '../rules/series.js';
import type { Scheme } from '../version/version.js';
import type { Context } from './context.js';
import type { Proposal } from './proposal.js';
export declare function schemeFor({ settings, namedFiles }: Context, firstFile?: string | undefined): Scheme;
export declare function findSeries({ text, tag, files }: Proposal, context: Context): Series;
