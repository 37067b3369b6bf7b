import { type AuditResult } from '../report/audit.js';
import type { Open } from './check.js';
export type Progress = (done: number, total: number) => void;
/** `options` is checked here, as in `check`. It never rejects. */
export declare function audit(options: unknown, open: Open, onProgress?: Progress): Promise<AuditResult>;
