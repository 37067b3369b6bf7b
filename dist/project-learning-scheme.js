'use strict';

Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });

const main = require('./index.js');

const RECENT_RELEASES = 20;
const RELEASES_FOR_A_HABIT = 2;
const FIRST = main.parseVersion('0.0.0-0');
const UNDERSCORES = /^v?\d+_\d/i;
const TYPOS = [/^v?(?:\d+!)?\d+[._]\d+(?![._]?\d)/i, /^v?(?:\d+[!._])*0\d/i, UNDERSCORES];
async function isMoving(short, group, { tags, catalog, leftOut, version, history }) {
    if (main.abbreviationIn(short.tag.slice(group.prefix.length)) === undefined)
        return false;
    const others = group.releases(main.lenientSeries(group.prefix), [short.tag, ...leftOut]);
    const { same, below, above } = main.survey(others, short.version);
    if (same)
        return main.abbreviationIn(same.version.original) === undefined;
    const isOnItsLine = (other) => other !== undefined && main.lineOf(other) === main.lineOf(short.version);
    const last = isOnItsLine(above?.version) ? main.lineTops(others, short.version)[0] : below;
    const [own] = isOnItsLine(version) ? leftOut : [];
    for (const tag of [own, last && last !== below && last.tag]) {
        if (tag && tags && catalog.has(tag) && (await main.areOnOneCommit(tags, short.tag, tag)))
            return true;
    }
    return (above !== undefined && isOnItsLine(above.version) && (await main.orUnseen(history.isAncestor(above, short))) === true);
}
async function realAmong(releases, count, group, evidence, admits) {
    const real = [];
    for (const release of releases) {
        const isTwin = real.some(({ version }) => main.compare(version, release.version) === 0);
        if (!isTwin &&
            admits(release.version) &&
            !(await isMoving(release, group, evidence)) &&
            real.push(release) === count)
            break;
    }
    return real;
}
async function withoutOtherAges(group, { version, leftOut, history }) {
    const [highest] = group.nonSemver(leftOut);
    const loose = main.toVersionOrNothing(version, 'loose');
    if (!loose || !highest || highest.version.major <= loose.major)
        return main.isRelease;
    const isNear = highest.version.major === main.successor(loose.major);
    const lenient = main.lenientSeries(group.prefix);
    const { below } = main.survey(group.releases(lenient, leftOut), loose);
    const first = isNear && below ? main.survey(group.releases({ ...lenient, scheme: 'semver' }, leftOut), FIRST).above : below;
    if (!first || main.compareCores(first.version, loose) > 0)
        return main.isRelease;
    const isOlder = await main.orUnseen(history.isAncestor(highest, first));
    if (isNear ? isOlder !== true : isOlder === false && (await main.orUnseen(history.forkFrom(highest.tag))) !== undefined)
        return main.isRelease;
    const lastMajor = isNear ? loose.major : main.successor(loose.major);
    return (other) => main.isRelease(other) && (other.major <= lastMajor || main.toVersionOrNothing(other.original, 'semver') !== undefined);
}
async function mayBeTypo(text, group, evidence, admits) {
    const { leftOut, before = '' } = evidence;
    const typos = TYPOS.filter((typo) => typo.test(text) && !typo.test(before));
    if (typos.length === 0)
        return false;
    const recent = main.highestReleases(group.releases({ ...main.lenientSeries(group.prefix), admits }, leftOut), RECENT_RELEASES);
    for (const typo of typos.filter((each) => each !== UNDERSCORES || recent.length > 0)) {
        const alike = recent.filter(({ tag }) => typo.test(tag.slice(group.prefix.length)));
        if ((await realAmong(alike, 1, group, evidence, admits)).length === 0)
            return true;
    }
    return false;
}
async function ecosystemOf({ proposal, context }) {
    const directory = proposal.member?.directory ?? context.repository.workspace.directory;
    const path = proposal.files?.versions[0].request.path ?? context.namedFiles[0]?.path ?? '';
    const files = await (await main.onDemand.files()).filesOf(proposal, context);
    return main.schemeOfEcosystem(await files.list(directory)) ?? main.schemeOfEcosystem([path.slice(path.lastIndexOf('/') + 1)]);
}
function learnFromBuilds(group, { leftOut }) {
    const seen = new Map();
    group.releases(main.lenientSeries(group.prefix), leftOut)((version) => {
        main.remember(seen, version.toString().split('+')[0] ?? '', () => []).push(version.original);
        return undefined;
    });
    const rebuilt = [...seen.values()]
        .flatMap((twins) => (twins.length > 1 ? twins.sort().slice(1) : []))
        .filter((text) => text.includes('+'));
    const example = group.prefix + (rebuilt.sort().at(-1) ?? '');
    return rebuilt.length < RELEASES_FOR_A_HABIT
        ? main.SEMVER
        : { scheme: 'loose', admits: main.isRelease, learnt: { from: 'habit', example } };
}
async function learnScheme(group, plain, evidence) {
    const { proposal, leftOut } = evidence;
    const text = main.afterPrefix(proposal.text, group.prefix);
    const version = main.readLeniently(text);
    if (!version || !main.isRelease(version))
        return main.SEMVER;
    const admits = await withoutOtherAges(group, evidence);
    const real = (floor, count) => realAmong(group.nonSemver(leftOut, floor), count, group, evidence, admits);
    if (plain && (await real(plain.floor, 1)).length === 0)
        return main.SEMVER;
    if (await mayBeTypo(text, group, evidence, admits))
        return main.SEMVER;
    const ecosystem = await ecosystemOf(evidence);
    const earlier = await real(undefined, RELEASES_FOR_A_HABIT);
    const [example] = earlier;
    const reads = (each) => main.toVersionOrNothing(main.dotted(each), 'pep440') !== undefined;
    const isBeyondPython = !reads(text)
        ? main.toVersionOrNothing(text, 'semver') !== undefined
        : example && main.compareCores(example.version, version) >= 0 && !reads(example.version.original);
    if (ecosystem) {
        const scheme = isBeyondPython ? 'loose' : ecosystem.scheme;
        return { scheme, admits, learnt: { from: 'file', example: ecosystem.file } };
    }
    const model = example?.tag ?? proposal.text;
    const isHabit = earlier.length === RELEASES_FOR_A_HABIT || UNDERSCORES.test(main.afterPrefix(model, group.prefix));
    return isHabit ? { scheme: 'loose', admits, learnt: { from: 'habit', example: model } } : main.SEMVER;
}

exports.learnFromBuilds = learnFromBuilds;
exports.learnScheme = learnScheme;
