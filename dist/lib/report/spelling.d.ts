import type { FindingOf, Unreadable } from '../rules/finding.js';
import { type Fault } from '../version/error.js';
import type { Scheme, Version } from '../version/version.js';
import { type Words } from './words.js';
/** For a text that its own scheme refused: the value of `scheme` that would read it, in words. */
export declare function schemeToRead(text: string): string | undefined;
/** `v4.1.5` for `v4.15` after 4.1.4: the text with the dots that would make it the next version. */
export declare function withDroppedDots({ written, series }: Unreadable, baseline: Version): string | undefined;
export declare function misspelt(text: string, fault: Fault, scheme: Scheme): Words;
export declare function unreadable({ written, fault, series: { prefix, scheme } }: Unreadable): Words;
export declare function invalidVersion(finding: FindingOf<'invalid-version'>): Words;
export declare function goModule({ module, version, file, line, }: FindingOf<'go-module'> | Extract<FindingOf<'mismatch'>, {
    why: 'go-module';
}>): Words;
export declare function mismatch(finding: FindingOf<'mismatch'>): Words;
