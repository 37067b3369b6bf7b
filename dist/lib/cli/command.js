/** A wrong call. The message says what to write instead. */
export class UsageError extends Error {
    constructor() {
        super(...arguments);
        this.name = 'UsageError';
    }
}
