export class Unseen extends Error {
    /** `reason` is git's or GitHub's own. */
    constructor(reason, isPassing = false) {
        super(reason);
        this.kind = 'unseen';
        this.isPassing = isPassing;
    }
}
export async function orUnseen(question) {
    try {
        return await question;
    }
    catch (error) {
        if (error instanceof Unseen)
            return error;
        throw error;
    }
}
/** Whether `question` holds for any tag of the release. */
export async function forAnyTag(release, question) {
    for (const tag of [release.tag, ...release.twins.toSorted()])
        if (await question(tag))
            return true;
    return false;
}
