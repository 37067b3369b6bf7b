import type { Trees } from '../files/trees.js';
import type { GitHubSource } from './source.js';
/** `undefined` when the two are unrelated. */
export declare function listChanges(github: GitHubSource, trees: Trees, base: string, head: string): Promise<string[] | undefined>;
