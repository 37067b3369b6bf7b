import type { Doubt, Warning } from '../rules/finding.js';
import type { Series } from '../rules/series.js';
import type { PrefixUse } from '../rules/unread-tags.js';
import { type Words } from './words.js';
export declare const MOST_NAMED = 3;
export declare function prefixesOf(uses: readonly (PrefixUse | string)[]): string;
export declare function otherPrefix(others: readonly PrefixUse[], { prefix, scheme }: Series): Words;
export declare function describeDoubt(doubt: Doubt): Words;
export declare function warning(finding: Warning): Words;
