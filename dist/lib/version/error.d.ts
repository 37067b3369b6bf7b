export declare const LONGEST_VERSION = 256;
export type VersionErrorKind = 'empty' | 'too-long' | 'missing-number' | 'leading-zero' | 'empty-identifier' | 'unexpected-character';
export type VersionPart = 'major number' | 'minor number' | 'patch number' | 'label' | 'prerelease label' | 'build metadata';
/** Why a scanner gave up. Most tags that are no version end here, so it is plain data, with no stack to capture. */
export interface Fault {
    readonly kind: VersionErrorKind;
    readonly position: number;
    readonly part: VersionPart;
}
export declare function fault(kind: VersionErrorKind, position: number, part: VersionPart): Fault;
/** The cause of a fault, as a clause: "the minor number has a leading zero". */
export declare function describeFault(text: string, { kind, position, part }: Fault): string;
/** A text that is no version of its scheme. */
export declare class VersionError extends Error {
    readonly name = "VersionError";
    readonly kind: VersionErrorKind;
    /** The index in the text, from 0, at which reading stopped. */
    readonly position: number;
}
