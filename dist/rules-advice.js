'use strict';

Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });

const main = require('./index.js');

const MOST_LINES_TRIED = 5;
const MOST_RANGE_ENDS_TRIED = 10;
const MOST_IGNORED_PASSED = 100;
function stepsFrom(version) {
    const last = (version.rank?.numbers.length ?? 3) - 1;
    return [...(last > 2 ? [last] : []), 2, 1, 0].map((index) => main.bumpNumber(version, index));
}
function pastIgnored(version, model, { ignoredTagOf }) {
    let next = version;
    for (let tried = 0; tried < MOST_IGNORED_PASSED && ignoredTagOf?.(next, model) !== undefined; tried++)
        next = stepsFrom(next)[0] ?? next;
    return [next];
}
function nextOnItsLine(top, facts) {
    return stepsFrom(top.version)
        .slice(0, 1)
        .flatMap((next) => pastIgnored(next, top, facts));
}
function candidates(version, { baseline, survey }, facts) {
    const { releases, base, policy } = facts;
    const anchors = [baseline, base?.version, survey.highest?.version].filter((anchor) => anchor !== undefined);
    const tops = main.lineTops(releases, base && main.compare(base.version, version) > 0 ? base.version : version);
    const rangeEnds = (policy.range?.lowerEnds() ?? [])
        .flatMap((text) => main.toVersionOrNothing(text, version.scheme) ?? [])
        .filter((end) => !baseline || main.compare(end, baseline) > 0)
        .sort(main.compare);
    const all = [
        ...anchors.flatMap(stepsFrom).flatMap((step) => [step, ...pastIgnored(step, survey.highest, facts)]),
        ...tops.slice(0, MOST_LINES_TRIED).flatMap((top) => nextOnItsLine(top, facts)),
        ...rangeEnds.slice(0, MOST_RANGE_ENDS_TRIED),
        ...(version.isPrerelease ? [version.core()] : []),
    ];
    const sorted = all.filter(({ original, scheme }) => main.toVersionOrNothing(original, scheme)).sort(main.compare);
    return sorted.filter((candidate, index) => index === 0 || main.compare(candidate, sorted[index - 1] ?? candidate) !== 0);
}
async function firstPassing(versions, count, facts) {
    const changed = { ...facts, underCheck: undefined, base: facts.base && { ...facts.base, isUntouched: false } };
    const passing = [];
    for (const version of versions) {
        const { status, refusals } = await main.judge(version, changed);
        if (refusals.length === 0 && status !== 'unchanged' && passing.push(version.toString()) === count)
            break;
    }
    return passing;
}
async function backportBelow(version, { survey: { highest } }, facts) {
    if (!highest?.tag || facts.policy.backports !== 'auto')
        return undefined;
    const lower = main.lineTops(facts.releases).filter((top) => main.compare(top.version, version) < 0 && top.tag !== highest.tag);
    const inRange = lower
        .flatMap((top) => nextOnItsLine(top, facts))
        .filter((next) => facts.policy.range?.test(next) ?? true);
    if (inRange.length === 0 || (await main.orUnseen(facts.history.contains(highest.tag))) !== false)
        return undefined;
    return (await firstPassing(inRange.slice(-MOST_LINES_TRIED).reverse(), 1, facts))[0];
}
async function advise(version, verdict, given, triesBackports = true) {
    const facts = triesBackports ? given : { ...given, policy: { ...given.policy, backports: 'deny' } };
    const reason = verdict.refusals[0]?.id;
    const stable = reason === 'prerelease-refused' ? await firstPassing([version.core()], 1, facts) : [];
    if (stable.length > 0)
        return { kind: 'stable', versions: stable };
    const isAboutStep = reason === 'gap' || reason === 'bump-refused';
    const passing = await firstPassing(candidates(version, verdict, facts), isAboutStep ? 3 : 1, facts);
    if (isAboutStep && passing.length > 0)
        return { kind: 'steps', versions: passing };
    const backport = await backportBelow(version, verdict, facts);
    const lowest = passing[0] ?? backport;
    if (lowest === undefined)
        return { kind: 'none', policy: given.policy };
    return { kind: 'lowest', version: lowest, backport: backport === lowest ? undefined : backport };
}

exports.advise = advise;
