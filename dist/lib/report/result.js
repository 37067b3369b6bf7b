// The result of a check: the `json` output, from which every other output and every report is made.
import { rankOf } from '../rules/finding.js';
import { hasPlaceholderLabel } from '../rules/left-out.js';
import { bumpBetween } from '../rules/policy.js';
import { tagFor, tagForFile, typedModel } from '../rules/series.js';
import { FAILING_STATUSES } from '../rules/status.js';
import { isPlaceholderCycle } from '../rules/verdict.js';
import { printable } from '../text/quote.js';
import { bumpNumber } from '../version/bump.js';
import { compare } from '../version/compare.js';
import { describeLearnt, passMessage, previousSource } from './pass.js';
import { describeOrigin, sentences } from './words.js';
/** Shorter than this, a token would be found in ordinary words. */
const SHORTEST_TOKEN = 8;
/** @internal A finding as one line. */
export function describeFinding({ message, cure, command }) {
    return sentences(message, cure, command);
}
/** @internal Whether the check could not run to its end. `warn-only` does not excuse that. */
export function isIncomplete({ findings }) {
    return findings.some(({ id }) => id === 'error');
}
function jsonNumber(value) {
    return typeof value === 'number' ? value : String(value ?? '');
}
function tagName({ underCheck, proposal, series, version, verdict }) {
    if (underCheck !== undefined)
        return underCheck;
    if (!series || !version)
        return '';
    if (proposal?.draft)
        return proposal.draft.tag;
    const model = verdict?.previous?.tag || verdict?.survey.highest?.tag || typedModel(proposal?.text ?? '', series);
    return proposal?.files
        ? tagForFile(version, series, model, verdict?.previous?.version)
        : tagFor(version, series, model);
}
/** @internal The first failing status among the findings, else the passing one. */
export function statusOf({ findings, skip, verdict }) {
    return (FAILING_STATUSES[findings.reduce((first, finding) => Math.min(first, rankOf(finding)), Infinity)] ??
        (skip ? 'skipped' : (verdict?.status ?? 'error')));
}
/** @internal */
export function resultOf(outcome, worded, { token, warnOnly }) {
    const { proposal, version, verdict } = outcome;
    const clean = (text) => printable(token.length < SHORTEST_TOKEN ? text : text.replaceAll(token, '***'));
    const findings = worded.map((finding) => ({
        ...finding,
        message: clean(finding.message),
        cure: clean(finding.cure),
        ...(finding.command !== undefined && { command: clean(finding.command) }),
    }));
    const errors = findings.filter(({ level }) => level === 'error');
    const status = statusOf(outcome);
    const valid = errors.length === 0;
    const baseline = verdict?.baseline;
    const isStepUp = version !== undefined &&
        baseline !== undefined &&
        verdict?.status !== 'unchanged' &&
        (compare(version, baseline) > 0 || (isPlaceholderCycle(version, outcome.base) && valid));
    const higher = isStepUp ? version : (baseline ?? version);
    const next = (index) => (higher && verdict ? bumpNumber(higher, index).toString() : '');
    const isNew = valid && status !== 'unchanged' && version !== undefined;
    const release = {
        version: version?.toString() ?? '',
        tag: clean(tagName(outcome)),
        isPrerelease: version?.isPrerelease ?? false,
        // GitHub refuses to make a release that is marked as a prerelease the latest.
        isLatest: isNew && !version.isPrerelease && !outcome.isMarkedPrerelease && verdict?.survey.hasStableAbove === false,
    };
    const { name = '', directory = '' } = outcome.package ?? {};
    const isRelease = isNew && !(proposal?.files && hasPlaceholderLabel(version));
    return {
        valid,
        status,
        message: valid ? clean(passMessage(outcome)) : errors.map(describeFinding).join(' '),
        ...release,
        previousVersion: baseline?.toString() ?? '',
        previousTag: verdict?.previous?.tag ?? '',
        previousStableTag: verdict?.survey.stableBelow?.tag ?? '',
        bump: isStepUp ? bumpBetween(baseline, version) : '',
        major: jsonNumber(version?.major),
        minor: jsonNumber(version?.minor),
        patch: jsonNumber(version?.patch),
        prerelease: version?.prerelease ?? '',
        build: version?.build ?? '',
        nextMajor: next(0),
        nextMinor: next(1),
        nextPatch: next(2),
        scheme: outcome.series?.scheme ?? '',
        tagPrefix: clean(outcome.series?.prefix ?? ''),
        learnt: clean(describeLearnt(outcome)),
        versionSource: clean(proposal ? describeOrigin(proposal.origin) : ''),
        previousSource: clean(previousSource(outcome)),
        warnOnly,
        findings,
        packages: [],
        releases: isRelease ? [{ name, directory, ...release }] : [],
    };
}
