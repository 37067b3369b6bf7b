// Why a version file gave no version: a kind for the caller, a cause and a cure for the reader.
import { quote } from '../text/quote.js';
export const LARGEST_FILE = 32 * 2 ** 20;
export class ManifestError extends Error {
    constructor(kind, message, cure, where) {
        super(message);
        this.name = 'ManifestError';
        this.kind = kind;
        this.cure = cure;
        this.file = where?.file;
        this.line = where?.line;
    }
}
export function tooLarge(path) {
    return new ManifestError('limit', `${quote(path)} is larger than 32 MiB, the limit for a version file.`, 'Set "version-file" to a smaller file that holds the version.', { file: path });
}
export function outside(path) {
    return new ManifestError('outside', `${quote(path)} leads out of the workspace.`, 'Name a file inside the repository.');
}
/** Whether the error says only that a sound file does not spell out what was looked for. */
export function isSoundFile(error) {
    return error instanceof ManifestError && (error.kind === 'no-version' || error.kind === 'computed');
}
/** What `find` gives, or `undefined` when it is absent or computed. */
export async function ifWritten(find) {
    try {
        return await find();
    }
    catch (error) {
        if (isSoundFile(error))
            return undefined;
        throw error;
    }
}
/** For all but its version, a broken manifest only has nothing to tell. */
export async function unlessBroken(reading) {
    try {
        return await reading;
    }
    catch (error) {
        if (error instanceof ManifestError)
            return undefined;
        throw error;
    }
}
