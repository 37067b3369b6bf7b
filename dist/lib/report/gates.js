import { listOf } from '../text/choices.js';
import { quote } from '../text/quote.js';
import { sentences } from './words.js';
const MOST_GLOBS_NAMED = 10;
export function wrongBranch({ wanted, base, isNoneThere }) {
    const allowed = listOf(wanted.slice(0, MOST_GLOBS_NAMED).map(quote));
    if (base !== undefined) {
        return {
            message: `The base of this change is ${quote(base)}, and "branches" allows only ${allowed}.`,
            cure: 'Make one of those its base, or add the base to "branches".',
        };
    }
    return isNoneThere
        ? { message: `No branch matches ${allowed}, which is all that "branches" allows.`, cure: 'Correct "branches".' }
        : {
            message: `The commit is on no branch that "branches" allows: ${allowed}.`,
            cure: 'Merge and push it first, and release from that branch. If its own branch may release, add that to "branches".',
        };
}
export function unsigned({ tag, isLightweight, reason }) {
    const cure = 'Make the tag again with "git tag --sign"';
    if (reason === undefined)
        return {
            message: `The tag ${quote(tag)} ${isLightweight ? 'is lightweight, and so has' : 'has'} no signature, and "signed" asks for one.`,
            cure: `${cure}.`,
        };
    return {
        message: `The signature of the tag ${quote(tag)} was not accepted (${quote(reason)}).`,
        cure: sentences(`${cure}, and a key that is trusted.`, "GitHub trusts a signing key of the account that has verified the tagger's address."),
    };
}
