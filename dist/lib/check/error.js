import { ManifestError } from '../manifest/error.js';
import { RepositoryError } from '../repository/repository.js';
import { refusal } from '../rules/finding.js';
import { quote } from '../text/quote.js';
/** The options do not allow a check. */
export class InputError extends Error {
    constructor(message, cure) {
        super(message);
        this.name = 'InputError';
        this.cure = cure;
    }
}
/** Whatever was thrown, as the finding that the check could not run. */
export function findingOf(error) {
    if (error instanceof ManifestError)
        return { ...refusal('error', error.message, error.cure), file: error.file, line: error.line };
    if (error instanceof InputError || error instanceof RepositoryError)
        return refusal('error', error.message, error.cure);
    return refusal('error', `The check stopped on an unexpected fault: ${quote(String(error))}.`, 'Run it again, and if the fault stays, report it to Version Ratchet with this message.');
}
