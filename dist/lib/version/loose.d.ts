import { type Fault } from './error.js';
import { type Version } from './version.js';
export declare function scanLoose(text: string): Version | Fault;
