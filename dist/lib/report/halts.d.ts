import type { Halt } from '../rules/finding.js';
import { type Words } from './words.js';
export declare function halt(finding: Halt): Words;
