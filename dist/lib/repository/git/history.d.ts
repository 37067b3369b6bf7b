import type { GitSource } from './source.js';
import { type TaggedHistory } from '../repository.js';
export declare function readHistory(git: GitSource): Promise<TaggedHistory>;
