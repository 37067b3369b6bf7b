import type { GitSource } from '../git/source.js';
import { type Files, type Repository, type Workspace } from '../repository.js';
/** Only what was written since the job began, and the folders that hold it. */
export declare function filesOfJob(workspace: Workspace, jobStart: number): Files;
/** The working tree, with what a sparse checkout leaves out taken from the commit. */
export declare function filesOfCheckout(repository: Repository, git: GitSource): Files;
