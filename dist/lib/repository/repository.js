// What a check asks of a repository. A clone and GitHub's API each answer it; `sources.ts` lets one stand in for the other.
// Whatever cannot be seen for certain is a RepositoryError, never an empty list or a "no".
export const MOST_TAGS = 1_000_000;
/** In bytes: just under the longest string that V8 can make. Only a listing of tags can come near it. */
export const LARGEST_LISTING = 2 ** 29 - 2 ** 20;
const TAG_REFS = 'refs/tags/';
/** The tag that a full ref names, if it names one. */
export function tagOfRef(ref) {
    return ref?.startsWith(TAG_REFS) ? ref.slice(TAG_REFS.length) : undefined;
}
export class RepositoryError extends Error {
    constructor(message, cure, isPassing = false) {
        super(message);
        this.name = 'RepositoryError';
        this.cure = cure;
        this.isPassing = isPassing;
    }
}
/** An error that every source would give, so that no other is asked. */
export class FinalError extends RepositoryError {
}
/** For a `catch` that can do without an answer: anything but a RepositoryError is thrown on. */
export function asRepositoryError(error) {
    if (error instanceof RepositoryError)
        return error;
    throw error;
}
/** The answer, or `undefined` where the repository cannot give one. */
export async function ifReadable(question) {
    const answer = await question.catch(asRepositoryError);
    return answer instanceof RepositoryError ? undefined : answer;
}
/** The first answer; when there is none, an error that gives both causes and both cures. */
export async function either(first, second) {
    try {
        return await first();
    }
    catch (error) {
        const failure = asRepositoryError(error);
        if (failure instanceof FinalError)
            throw failure;
        try {
            return await second(failure);
        }
        catch (secondError) {
            if (secondError instanceof FinalError)
                throw secondError;
            const { message, cure, isPassing } = asRepositoryError(secondError);
            throw new RepositoryError(`${failure.message} ${message}`, `${failure.cure} Or: ${cure}`, failure.isPassing || isPassing);
        }
    }
}
/** What `memory` has for `key`, made on first use. A failure is kept too: asking again would only wait again. */
export function remember(memory, key, make) {
    if (!memory.has(key))
        memory.set(key, make());
    return memory.get(key);
}
export function tooManyTags() {
    return new RepositoryError('The repository has more than 1,000,000 tags, which is the limit.', 'Delete tags that are not releases, or name the latest release in "previous-version".');
}
export async function areOnOneCommit(tags, a, b) {
    return (await tags.commitOf(a)) === (await tags.commitOf(b));
}
export async function commitOf(revision) {
    return typeof revision === 'string' ? revision : revision.in.commitOf(revision.tag);
}
export function shortId(commit) {
    return commit.slice(0, 7);
}
