import { type Integer } from '../version/integer.js';
import { type Scanner } from './scanner.js';
export interface PartialVersion {
    /** The numbers before the first wildcard: none for `*`, two for both `1.2` and `1.2.x`. */
    readonly numbers: readonly Integer[];
    readonly wildcards: number;
    /** The prerelease label, or the empty string. Build metadata is checked and dropped. */
    readonly label: string;
}
/** What one dialect allows in a partial version. */
export interface PartialSyntax {
    readonly allowsV: boolean;
    readonly wildcards: readonly string[];
    /** Whether `-label` or `+build` may follow fewer than three numbers. */
    readonly allowsEarly: (sign: '-' | '+', parts: number) => boolean;
}
export declare function isComplete(partial: PartialVersion): boolean;
export declare function readPartial(scanner: Scanner, syntax: PartialSyntax): PartialVersion;
