import { type AuditResult } from '../report/audit.js';
import { type Paint } from './terminal.js';
export declare function pictureOf(result: AuditResult, paint: Paint): string[];
