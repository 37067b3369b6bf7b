import { type Repository } from '../repository/repository.js';
import type { Context } from './context.js';
import type { Run } from './run.js';
/** The run, with its tag if a tag of that name is on its commit. */
export declare function settleChainedRun(run: Run, name: string, listing: Context['listing'], repository: Repository): Promise<Run>;
