import { type Fault } from './error.js';
import { type Version } from './version.js';
export declare function scanPep440(text: string): Version | Fault;
