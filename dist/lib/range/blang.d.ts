import { type Relation } from './alternative.js';
import type { Grammar } from './grammar.js';
export declare const blang: Grammar<Relation>;
