// The history of the commit being checked, looked up only when a rule asks.
import { asRepositoryError } from '../repository/repository.js';
import { once } from './context.js';
export function historyOf({ proposal, underCheck }, tags, context) {
    const { run, repository, base } = context;
    // A commit that is to be merged into the base gains the base's history.
    const joinsBase = run.pull !== undefined || proposal.files !== undefined;
    const commit = once(async () => {
        const isOwnTag = underCheck !== undefined && underCheck !== run.tag?.name;
        if (tags && isOwnTag)
            return tags.commitOf(underCheck);
        return run.pull?.head ?? run.commit ?? repository.head();
    });
    const tips = once(async () => (base && joinsBase ? [(await base()).commit, await commit()] : [await commit()]));
    const contained = new Map();
    let unseen;
    /** Once the history has failed, asking again would only wait again. */
    async function ask(question) {
        try {
            return unseen ?? (tags !== undefined && (await question(tags)));
        }
        catch (error) {
            const { message, isPassing } = asRepositoryError(error);
            return (unseen = { cause: message, isPassing });
        }
    }
    async function contains(tag, listing) {
        for (const tip of await tips())
            if (await repository.isAncestor({ tag, in: listing }, tip))
                return true;
        return false;
    }
    return {
        isAt: (tag) => ask(async (listing) => (await listing.commitOf(tag)) === (await commit())),
        contains: (tag) => ask(async (listing) => {
            const answer = contained.get(tag) ?? (await contains(tag, listing));
            contained.set(tag, answer);
            return answer;
        }),
    };
}
