import type { Version } from '../version/version.js';
import { Range } from './range.js';
export declare function rangeOfVersion(version: Version): Range;
