import { type Package } from '../packages/package.js';
import type { Evidence, PrefixChoice } from './series.js';
export declare function currentPrefix(describe: () => Promise<Package>, evidence: Evidence): Promise<PrefixChoice>;
