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
