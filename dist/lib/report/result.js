import { bumpBetween } from '../rules/policy.js';
import { FAILING_STATUSES } from '../rules/status.js';
import { printable } from '../text/quote.js';
import { bumpNumber } from '../version/bump.js';
import { compare } from '../version/compare.js';
import { passMessage, previousSource } from './pass.js';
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
    const { prefix } = series;
    const model = verdict?.previous?.tag || verdict?.survey.highest?.tag;
    const v = model ? (/^v/i.exec(model.slice(prefix.length))?.[0] ?? '') : prefix === '' ? 'v' : '';
    return prefix + v + version.toString();
}
/** @internal */
export function resultOf(outcome, worded, { token, warnOnly }) {
    const { proposal, version, verdict, skip } = outcome;
    const clean = (text) => printable(token.length < SHORTEST_TOKEN ? text : text.replaceAll(token, '***'));
    const findings = worded.map((finding) => ({
        ...finding,
        message: clean(finding.message),
        cure: clean(finding.cure),
        ...(finding.command !== undefined && { command: clean(finding.command) }),
    }));
    const errors = findings.filter(({ level }) => level === 'error');
    const passing = skip === undefined ? (verdict?.status ?? 'error') : 'skipped';
    const status = FAILING_STATUSES.find((id) => id === errors[0]?.id) ?? passing;
    const valid = errors.length === 0;
    const baseline = verdict?.baseline;
    const isStepUp = version !== undefined && baseline !== undefined && verdict?.status !== 'unchanged' && compare(version, baseline) > 0;
    const higher = isStepUp ? version : (baseline ?? version);
    const next = (index) => (higher && verdict ? bumpNumber(higher, index).toString() : '');
    return {
        valid,
        status,
        message: valid ? clean(passMessage(outcome)) : errors.map(describeFinding).join(' '),
        version: version?.toString() ?? '',
        tag: clean(tagName(outcome)),
        previousVersion: baseline?.toString() ?? '',
        previousTag: verdict?.previous?.tag ?? '',
        previousStableTag: verdict?.survey.stableBelow?.tag ?? '',
        bump: isStepUp ? bumpBetween(baseline, version) : '',
        major: jsonNumber(version?.major),
        minor: jsonNumber(version?.minor),
        patch: jsonNumber(version?.patch),
        prerelease: version?.prerelease ?? '',
        build: version?.build ?? '',
        isPrerelease: version?.isPrerelease ?? false,
        isLatest: valid && status !== 'unchanged' && version?.isPrerelease === false && verdict?.survey.hasStableAbove === false,
        nextMajor: next(0),
        nextMinor: next(1),
        nextPatch: next(2),
        versionSource: clean(proposal ? describeOrigin(proposal.origin) : ''),
        previousSource: clean(previousSource(outcome)),
        warnOnly,
        findings,
    };
}
