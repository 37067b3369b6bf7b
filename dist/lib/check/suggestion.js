import { statusOf } from '../report/result.js';
import { PASSING_STATUSES } from '../rules/status.js';
import { nextReleases } from './next-releases.js';
import { startReplay } from './replay.js';
/** None of these loosens a rule: they only say how the tags are to be read. */
function candidates(upcoming, settings) {
    const strays = upcoming.flatMap((release) => release.strays);
    const choices = [
        settings.tagPrefix === '' ? [{ tagPrefix: '*' }] : [],
        settings.scheme === 'auto' ? [{ scheme: 'loose' }, { scheme: 'pep440' }] : [],
        strays.length > 0 ? [{ ignoreTags: [...settings.ignoreTags, ...strays] }] : [],
    ];
    const all = choices.reduce((sets, options) => [...sets, ...sets.flatMap((set) => options.map((option) => ({ ...set, ...option })))], [{}]);
    return all.sort((a, b) => Object.keys(a).length - Object.keys(b).length);
}
/** Where no set lets them all pass, it is the smallest that lets the most pass. */
export async function suggest(releases, tags, settings, opened, history) {
    let upcoming = nextReleases(releases, tags);
    // A tag that is not yet made has no bump and no signature to show.
    const unmade = { ...settings, findsVersionFile: false, signed: false, branches: [] };
    let best;
    for (const added of candidates(upcoming, settings)) {
        const replay = await startReplay({ ...unmade, ...added }, { ...opened, namedFiles: [] }, history);
        for (const tag of tags)
            replay.add(tag);
        const next = [];
        for (const release of upcoming) {
            replay.add(release);
            const outcome = await replay.check(release);
            const status = statusOf(outcome);
            // No input should bring back a series that another has taken over from.
            if (!release.isLatest && outcome.learnt?.prefix === 'went-on') {
                upcoming = upcoming.filter((other) => other !== release);
                continue;
            }
            next.push({
                tag: release.name,
                status,
                valid: status !== 'skipped' && PASSING_STATUSES.some((each) => each === status),
            });
        }
        const failed = next.filter(({ valid }) => !valid).length;
        if (!best || failed < best.failed)
            best = { added, next, failed };
        if (failed === 0)
            break;
    }
    return best ?? { added: {}, next: [] };
}
