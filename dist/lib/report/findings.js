// Findings into sentences. A check that finds nothing never loads this file, nor those with the words.
import { inOrder, rankOf } from '../rules/finding.js';
import { FAILING_STATUSES } from '../rules/status.js';
import { shellWord } from '../text/quote.js';
import { halt } from './halts.js';
import { duplicate, notBumped, regression } from './order.js';
import { bumpRefused, describeAdvice, gap, outOfRange, prereleaseRefused } from './policies.js';
import { invalidVersion, mismatch } from './spelling.js';
import { warning } from './warnings.js';
import { sentences } from './words.js';
/** No file system holds a ref with a longer name. */
const LONGEST_TAG = 1024;
function wordsFor(finding) {
    switch (finding.id) {
        case 'invalid-version':
            return invalidVersion(finding);
        case 'mismatch':
            return mismatch(finding);
        case 'not-bumped':
            return notBumped(finding);
        case 'duplicate':
            return duplicate(finding);
        case 'regression':
            return regression(finding);
        case 'prerelease-refused':
            return prereleaseRefused(finding);
        case 'bump-refused':
            return bumpRefused(finding);
        case 'gap':
            return gap(finding);
        case 'out-of-range':
            return outOfRange(finding);
        case 'error':
            return halt(finding);
        default:
            return warning(finding);
    }
}
export function wordFinding(finding) {
    return {
        level: rankOf(finding) < FAILING_STATUSES.length ? 'error' : 'warning',
        id: finding.id,
        ...wordsFor(finding),
    };
}
/** The verdict's refusals stand at the line that holds the version, and the first names the version to choose instead. */
function wordInPlace(finding, { proposal, verdict, advice }) {
    const worded = wordFinding(finding);
    if (!proposal || !verdict?.refusals.includes(finding))
        return worded;
    const { origin, tag } = proposal;
    const placed = origin.kind === 'file' ? { ...worded, file: origin.file, line: origin.line } : worded;
    if (!advice || finding !== verdict.refusals[0])
        return placed;
    const mayMeanTag = finding.id === 'duplicate' && origin.kind === 'input' && tag === '' && finding.same.tag !== '';
    const cure = sentences(describeAdvice(advice), mayMeanTag && 'To check that tag itself, pass it as "tag".', worded.cure);
    return { ...placed, cure };
}
/** A refused tag already exists, and would stand in the way of later releases. */
function withDeletion(finding, { underCheck: tag, tags }) {
    if (tag === undefined || tag.length > LONGEST_TAG)
        return finding;
    const [cure, command] = tags?.isUnpushed(tag)
        ? ['Delete the tag before it is pushed:', `git tag --delete -- ${shellWord(tag)}`]
        : [
            'Unless something was published from the tag, delete it (in your clone too):',
            `git push origin --delete ${shellWord(`refs/tags/${tag}`)}`,
        ];
    return { ...finding, cure: sentences(finding.cure, cure), command };
}
export function wordFindings(outcome) {
    const worded = inOrder(outcome.findings).map((finding) => wordInPlace(finding, outcome));
    const last = worded.findLast(({ level, id }) => level === 'error' && id !== 'error');
    return worded.map((finding) => (finding === last ? withDeletion(finding, outcome) : finding));
}
