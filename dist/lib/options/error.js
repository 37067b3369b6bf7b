/** The options do not allow a check. */
export class InputError extends Error {
    constructor(message, cure) {
        super(message);
        this.name = 'InputError';
        this.cure = cure;
    }
}
