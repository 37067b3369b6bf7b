import type { Range } from '../range/range.js';
import { type Call } from './command.js';
export declare function readRange(text: string | undefined, { flags }: Call): Range;
