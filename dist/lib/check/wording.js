// The sentences of a result that belong to no rule: why a version passed, and how to remove a refused tag.
import { sentences } from '../rules/finding.js';
import { bumpBetween } from '../rules/policy.js';
import { nameOf } from '../rules/survey.js';
import { isUnchangedFrom } from '../rules/verdict.js';
import { quote, shellWord } from '../text/quote.js';
import { compare } from '../version/compare.js';
/** No file system holds a ref with a longer name. */
const LONGEST_TAG = 1024;
/** Whether the baseline is the base's version, and no release's. */
function isBaseAhead({ base, verdict }) {
    return base !== undefined && (!verdict?.previous || compare(base.version, verdict.previous.version) > 0);
}
export function previousSource(outcome) {
    const { base, verdict, known, claim } = outcome;
    if (!verdict?.baseline)
        return '';
    if (base && isBaseAhead(outcome))
        return `${claim?.files?.versions[0].file ?? ''} on ${base.name}`;
    return known?.tags
        ? `the tag ${quote(verdict.previous?.tag ?? '')}, in ${known.tags.source}`
        : 'the "previous-version" input';
}
export function passMessage(outcome) {
    const { skipped, version, verdict, base, known } = outcome;
    if (!version || !verdict)
        return skipped ?? '';
    const { status, baseline, previous, survey } = verdict;
    const text = version.toString();
    if (!baseline)
        return `${text} is the first release: there is no earlier one in ${known?.tags?.source ?? 'sight'}.`;
    if (status === 'unchanged') {
        const isByBase = isUnchangedFrom(base, version);
        return isByBase
            ? `The version is left at ${text} (${outcome.claim?.source ?? ''}), so there is nothing new to release.`
            : `${text} is already released, so there is nothing new to release.`;
    }
    const bump = bumpBetween(baseline, version);
    const step = `${text} is ${bump === 'release' ? 'the release that follows' : `a ${bump} step from`}`;
    const from = base && isBaseAhead(outcome) ? `${baseline.toString()}, the version on ${base.name}` : previous && nameOf(previous);
    if (status === 'backport' && survey.highest)
        return `${step} ${from ?? ''}: a backport, below ${nameOf(survey.highest)}.`;
    const role = isBaseAhead(outcome) ? '' : `, the ${previous?.tag ? 'latest release' : 'previous version'}`;
    return `${step} ${from ?? ''}${role}.`;
}
/** A refused tag already exists, and would stand in the way of later releases. The last refusal says how to remove it. */
export function withTagCure(findings, { underCheck, known }) {
    const last = findings.findLast(({ level, id }) => level === 'error' && id !== 'error');
    if (!last || underCheck === undefined || underCheck.length > LONGEST_TAG)
        return findings;
    const isLocal = known?.tags?.isUnpushed(underCheck) === true;
    const cure = isLocal
        ? 'Delete the tag before it is pushed:'
        : 'Unless something was published from the tag, delete it (in your clone too):';
    const command = isLocal
        ? `git tag --delete -- ${shellWord(underCheck)}`
        : `git push origin --delete ${shellWord(`refs/tags/${underCheck}`)}`;
    return findings.map((finding) => finding === last ? { ...finding, cure: sentences(finding.cure, cure), command } : finding);
}
