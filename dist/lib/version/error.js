import { quote } from '../text/quote.js';
export const LONGEST_VERSION = 256;
export function fault(kind, position, part) {
    return { kind, position, part };
}
/** The cause of a fault, as a clause: "the minor number has a leading zero". */
export function describeFault(text, { kind, position, part }) {
    switch (kind) {
        case 'empty':
            return 'it is empty';
        case 'too-long':
            return `it has ${text.length} characters, and the limit is ${LONGEST_VERSION}`;
        case 'missing-number':
            return `the ${part} is missing`;
        case 'leading-zero':
            return `${part === 'prerelease label' ? 'a number in ' : ''}the ${part} has a leading zero`;
        case 'empty-identifier':
            return `the ${part} has an empty part`;
        case 'unexpected-character': {
            const character = String.fromCodePoint(text.codePointAt(position) ?? 0);
            return `${quote(character)} (character ${position + 1}) does not belong in the ${part}`;
        }
    }
}
/** A text that is no version of its scheme. */
export class VersionError extends Error {
    /** @internal */
    constructor(text, scheme, cause) {
        super(`${quote(text)} is not a ${scheme} version: ${describeFault(text, cause)}.`);
        this.name = 'VersionError';
        this.kind = cause.kind;
        this.position = cause.position;
    }
}
