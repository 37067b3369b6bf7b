import { type Settings } from '../options/settings.js';
import type { Run } from '../project/run.js';
import type { CheckResult } from '../report/result.js';
import type { Opened } from '../repository/open.js';
export type Open = (settings: Settings) => Opened;
/** `options` is checked here, so a caller may pass whatever its user typed. It never rejects. */
export declare function check(options: unknown, run: Run, open: Open): Promise<CheckResult>;
