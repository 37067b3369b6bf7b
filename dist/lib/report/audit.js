import { remember } from '../repository/repository.js';
import { rankOf } from '../rules/finding.js';
import { FAILING_STATUSES } from '../rules/status.js';
import { printable } from '../text/quote.js';
import { statusOf } from './result.js';
/** @internal */
export function auditedRelease({ name, date, isAnnotated }, outcome, findings) {
    const { version, series, verdict } = outcome;
    const refusal = findings.find((finding) => rankOf(finding) < FAILING_STATUSES.length);
    const time = new Date(date * 1000);
    return {
        tag: name,
        status: statusOf(outcome),
        valid: !refusal,
        version: version?.toString() ?? '',
        previousTag: verdict?.previous?.tag ?? '',
        isPrerelease: version?.isPrerelease ?? false,
        scheme: series?.scheme ?? '',
        tagPrefix: series?.prefix ?? '',
        date: Number.isNaN(time.getTime()) ? '' : time.toISOString(),
        isAnnotated,
        reason: refusal ? printable(refusal.message) : '',
    };
}
/** @internal A tag that was skipped, or holds no two numbers, is in no series. */
export function isInSeries({ status, tag, version }) {
    return status !== 'skipped' && (version !== '' || /\d[._]\d/.test(tag));
}
function seriesOf(releases) {
    const groups = new Map();
    for (const release of releases.filter(isInSeries).reverse())
        remember(groups, release.tagPrefix, () => []).push(release);
    return [...groups].map(([tagPrefix, own]) => {
        const count = (test) => own.filter(({ status, valid }) => test(status, valid)).length;
        const latest = own.find(({ status }) => status === 'ok' || status === 'first-release');
        return {
            tagPrefix,
            scheme: (own.find(({ valid }) => valid) ?? own[0])?.scheme ?? '',
            latest: latest?.tag ?? '',
            releases: own.length,
            backports: count((status) => status === 'backport'),
            refusals: count((_, valid) => !valid),
        };
    });
}
function counts(releases) {
    if (releases.length === 0)
        return 'The clone has no tags. If its remote has some, run "git fetch --tags".';
    const count = (test) => releases.filter(test).length;
    const [skipped, refused, unchecked] = [
        count(({ status }) => status === 'skipped'),
        count(({ valid }) => !valid),
        count(({ status }) => status === 'error'),
    ];
    const parts = [
        `${releases.length - skipped - refused} would have passed`,
        `${refused - unchecked} refused`,
        skipped > 0 && `${skipped} skipped`,
        unchecked > 0 && `${unchecked} stopped by an error`,
    ];
    return `${releases.length} ${releases.length === 1 ? 'tag' : 'tags'} replayed: ${parts.filter(Boolean).join(', ')}.`;
}
/** @internal */
export function auditOf(releases, suggested, next) {
    return { status: 'ok', message: counts(releases), releases, series: seriesOf(releases), suggested, next };
}
/** @internal */
export function failedAudit({ message }) {
    return { status: 'error', message, releases: [], series: [], suggested: {}, next: [] };
}
