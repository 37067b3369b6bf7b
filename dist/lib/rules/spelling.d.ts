import { type Fault } from '../version/error.js';
import { Version, type Scheme } from '../version/version.js';
import { type Finding } from './finding.js';
import { type Series } from './series.js';
export declare function invalidVersion(text: string, fault: Fault, scheme: Scheme): Finding;
/** Reads a version that someone wrote, with or without the prefix of the series before it. */
export declare function readWritten(written: string, { prefix, scheme }: Series): Version | Finding;
