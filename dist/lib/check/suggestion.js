import { statusOf } from '../report/result.js';
import { shownPrefixOf } from '../rules/catalog.js';
import { isNextInSequence } from '../rules/policy.js';
import { afterPrefix, isRelease, readLeniently, vOf } from '../rules/series.js';
import { PASSING_STATUSES } from '../rules/status.js';
import { compare } from '../version/compare.js';
import { successor, toInteger } from '../version/integer.js';
import { toVersionOrNothing } from '../version/parse.js';
import { startReplay } from './replay.js';
/** A series is in use if it has one of so many latest tags. */
const LATEST_TAGS = 10;
/** More tags than this are ignored by their majors, and not one by one. */
const MOST_IGNORED_BY_NAME = 5;
function versionOf(name) {
    return toVersionOrNothing(readLeniently(afterPrefix(name, shownPrefixOf(name))), 'loose');
}
/** The release that follows, in the same spelling: a prerelease's own stable version, or else the last number plus one. */
function following(name) {
    const prefix = shownPrefixOf(name);
    const [start, version] = [prefix + vOf(name, prefix), versionOf(name)];
    const [numbers = ''] = /^[\d!]+(?:[._]\d+)*/.exec(name.slice(start.length)) ?? [];
    if (version?.isPrerelease)
        return start + numbers;
    const label = /^[.-](?:final|ga|release)$/i.exec(name.slice(start.length + numbers.length))?.[0] ?? '';
    return (start +
        numbers.replace(/\d+$/, (digits) => String(successor(toInteger(digits))).padStart(digits.length, '0')) +
        label);
}
function globsFor(strays, own) {
    const majorOf = (name) => name.slice(0, name.indexOf('.', shownPrefixOf(name).length) + 1);
    if (strays.length <= MOST_IGNORED_BY_NAME)
        return [...strays];
    return [
        ...new Set(strays.map((name) => (majorOf(name) === '' || own.startsWith(majorOf(name)) ? name : `${majorOf(name)}*`))),
    ];
}
/**
 * The series goes on from its last tag that passed. It goes on from a refused one only if the one before was refused
 * too, or if that one had skipped numbers and so was the likelier mistake.
 */
function anchorOf(series, tags) {
    const [last, before] = [series.at(-1), series.at(-2)];
    if (!last)
        return undefined;
    const [jump, from] = [
        versionOf(last.previousTag),
        versionOf(series.find(({ tag }) => tag === last.previousTag)?.previousTag ?? ''),
    ];
    const hasJumped = last.status === 'regression' && jump && from && !isNextInSequence(jump, from);
    const goesOn = last.valid || !before?.valid || hasJumped;
    const { tag, status } = goesOn ? last : before;
    const [own, prefix] = [versionOf(tag), shownPrefixOf(tag)];
    const isAbove = (name) => {
        const other = shownPrefixOf(name) === prefix ? versionOf(name) : undefined;
        return own !== undefined && other !== undefined && compare(other, own) > 0;
    };
    const names = new Set(tags.map(({ name }) => name));
    let name = following(tag);
    for (let tried = 0; names.has(name) && tried < names.size; tried++)
        name = following(name);
    const strays = status === 'regression' ? globsFor([...names].filter(isAbove), name) : [];
    return { next: { name, commit: tags.findLast((each) => each.name === tag)?.commit ?? '' }, strays };
}
function anchorsOf(releases, tags) {
    const checked = releases.filter(({ status }) => status !== 'skipped');
    const versions = checked.filter(({ tag }) => [versionOf(tag)].some((version) => version && isRelease(version)));
    const numbered = versions.length > 0 ? versions : checked.filter(({ tag }) => /^v?\d+$/i.test(tag));
    const prefixes = new Set(numbered.slice(-LATEST_TAGS).map(({ tag }) => shownPrefixOf(tag)));
    const latest = numbered.at(-1);
    // Bare tags that are held against another series have been given up.
    const inUse = [...prefixes].filter((prefix) => prefix !== '' ||
        latest?.tagPrefix === '' ||
        numbered.slice(-LATEST_TAGS / 2).some(({ tag }) => shownPrefixOf(tag) === ''));
    return inUse.flatMap((prefix) => {
        const series = numbered.filter(({ tag }) => shownPrefixOf(tag) === prefix);
        // After a backport the main line goes on too.
        const main = series.at(-1)?.status === 'backport' ? series.filter(({ status }) => status === 'ok') : [];
        return [main, series].flatMap((line) => anchorOf(line, tags) ?? []);
    });
}
/** None of these loosens a rule: they only say how the tags are to be read. */
function candidates(anchors, settings) {
    const strays = anchors.flatMap((anchor) => anchor.strays);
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
    const anchors = anchorsOf(releases, tags);
    // A tag that is not yet made has no bump and no signature to show.
    const unmade = { ...settings, findsVersionFile: false, signed: false, branches: [] };
    let best;
    for (const added of candidates(anchors, settings)) {
        const replay = await startReplay({ ...unmade, ...added }, { ...opened, namedFiles: [] }, history);
        for (const tag of tags)
            replay.add(tag);
        const next = [];
        for (const anchor of anchors) {
            replay.add(anchor.next);
            const status = statusOf(await replay.check(anchor.next));
            next.push({
                tag: anchor.next.name,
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
