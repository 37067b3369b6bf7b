// The result of a check: the `json` output, from which every other output and every report is made.
import { FAILING_STATUSES, inOrder, sentences } from '../rules/finding.js';
import { bumpBetween } from '../rules/policy.js';
import { printable } from '../text/quote.js';
import { bumpNumber } from '../version/bump.js';
import { compare } from '../version/compare.js';
import { passMessage, previousSource, withTagCure } from './wording.js';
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
function tagName({ underCheck, claim, version, verdict }) {
    if (underCheck !== undefined)
        return underCheck;
    if (!claim || !version)
        return '';
    if (claim.kind === 'draft')
        return claim.text;
    const { prefix } = claim.series;
    const model = verdict?.previous?.tag || verdict?.survey.highest?.tag;
    const v = model ? (/^v/i.exec(model.slice(prefix.length))?.[0] ?? '') : prefix === '' ? 'v' : '';
    return prefix + v + version.toString();
}
/** @internal */
export function resultOf(outcome, token = '') {
    const { settings, claim, version, verdict, skipped } = outcome;
    const clean = (text) => printable(token.length < SHORTEST_TOKEN ? text : text.replaceAll(token, '***'));
    const findings = withTagCure(inOrder(outcome.findings), outcome).map((finding) => ({
        ...finding,
        message: clean(finding.message),
        cure: clean(finding.cure),
        ...(finding.command !== undefined && { command: clean(finding.command) }),
    }));
    const errors = findings.filter(({ level }) => level === 'error');
    const passing = skipped === undefined ? (verdict?.status ?? 'error') : 'skipped';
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
        versionSource: clean(claim?.source ?? ''),
        previousSource: clean(previousSource(outcome)),
        warnOnly: settings?.warnOnly ?? false,
        findings,
    };
}
