import type { CheckOptions } from './options.js';
import { type CheckResult } from './result.js';
/** The whole check. It prints nothing and never rejects: a check that could not run has the status `error`. */
export declare function checkRelease(options?: CheckOptions): Promise<CheckResult>;
