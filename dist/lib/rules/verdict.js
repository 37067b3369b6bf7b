// The verdict on one version: first against the base of the change, then against the releases, then the chosen rules.
import { compare } from '../version/compare.js';
import { isObstacle, standingOf } from './backport.js';
import { inOrder } from './finding.js';
import { forAnyTag, orUnseen } from './history.js';
import { abandonedAbove, arePrereleasesOfOneXyz, hasPlaceholderLabel, withoutPrereleasesOf } from './left-out.js';
import { stepRefusals, versionRefusals } from './policy.js';
import { lineTops, survey } from './survey.js';
export function isUnchangedFrom(base, version) {
    return base !== undefined && (base.isUntouched || compare(version, base.version) === 0);
}
/** Whether a change leaves the version alone, and may. It then passes whatever the tags are. */
export function isExempt(base, version, { unchanged }) {
    return isUnchangedFrom(base, version) && (unchanged === 'pass' || base?.changedFile === false);
}
/** Within one x.y.z a file may go from a placeholder to a prerelease and back, however the two labels sort. */
export function isPlaceholderCycle(version, base) {
    if (!base || !arePrereleasesOfOneXyz(version, base.version))
        return false;
    return hasPlaceholderLabel(version) !== hasPlaceholderLabel(base.version);
}
/** Why the same version again cannot pass as `unchanged`, if it cannot. */
async function whyNotUnchanged(version, same, around, facts) {
    const { policy, history } = facts;
    const standing = around.above && (await standingOf(version, same, around, policy, history));
    if (standing && isObstacle(standing))
        return standing.kind === 'unseen' ? standing : 'superseded';
    if (policy.unchanged === 'pass')
        return undefined;
    const isHere = same.tag !== '' && (await orUnseen(forAnyTag(same, (tag) => history.isAt(tag))));
    if (typeof isHere !== 'boolean')
        return isHere;
    return isHere ? undefined : 'other-commit';
}
/** `v0.3.12` beside `0.3.12`, on one commit: a `v` that was forgotten, and then added. */
async function isRespelling({ tag }, { underCheck, history }) {
    const withoutV = (name) => name.replace(/v(?=\d[^/@]*$)/gi, '');
    return (underCheck !== undefined && withoutV(underCheck) === withoutV(tag) && (await orUnseen(history.isAt(tag))) === true);
}
async function placeAmong(releases, version, facts) {
    const { policy, history } = facts;
    const around = survey(releases, version);
    const { highest, same, above, below } = around;
    const passed = { refusals: [], warnings: [], survey: around };
    const refused = (finding) => ({ ...passed, status: 'ok', refusals: [finding], previous: highest });
    if (!highest)
        return { ...passed, status: facts.base ? 'ok' : 'first-release', previous: undefined };
    if (facts.isFromFile && hasPlaceholderLabel(version) && (!same || above || isPlaceholderCycle(version, facts.base))) {
        const isInTheWay = [above, same].some((each) => each && arePrereleasesOfOneXyz(each.version, version));
        if (isInTheWay)
            return placeAmong(withoutPrereleasesOf(releases, version), version, facts);
    }
    const { unchanged } = policy;
    const hindrance = same && unchanged !== 'fail' ? await whyNotUnchanged(version, same, around, facts) : undefined;
    if (same && unchanged !== 'fail' && !hindrance)
        return { ...passed, status: 'unchanged', previous: same };
    if (!same && !above)
        return { ...passed, status: 'ok', previous: highest };
    const standing = same ? undefined : await standingOf(version, below, around, policy, history);
    if (standing && !isObstacle(standing)) {
        const isOffBranch = standing.kind === 'off-branch' && below;
        return {
            ...passed,
            status: 'backport',
            previous: below,
            warnings: isOffBranch ? [{ id: 'off-branch', baseline: below }] : [],
        };
    }
    const mayBeAbandoned = policy.backports === 'auto' && (standing !== undefined || hindrance === 'superseded');
    const abandoned = mayBeAbandoned && (await abandonedAbove(version, around, releases, history));
    if (abandoned) {
        const placement = await placeAmong(withoutPrereleasesOf(releases, abandoned.version), version, facts);
        return { ...placement, warnings: [{ id: 'abandoned-prerelease', release: abandoned }, ...placement.warnings] };
    }
    if (same)
        return refused({
            id: 'duplicate',
            why: 'released',
            version,
            same,
            unchanged,
            hindrance,
            isRespelling: await isRespelling(same, facts),
        });
    const obstacle = standing ?? { kind: 'lowest' };
    const ownLineTop = obstacle.kind === 'own-line' ? lineTops(releases, version)[0] : undefined;
    return refused({ id: 'regression', why: 'release', version, inTheWay: ownLineTop ?? highest, highest, obstacle });
}
function stopAtBase(version, base, { policy, releases }) {
    const { same, below } = survey(releases, base.version);
    const rest = { warnings: [], baseline: base.version, previous: same ?? below, survey: survey(releases, version) };
    if (isUnchangedFrom(base, version))
        return {
            ...rest,
            status: 'unchanged',
            refusals: isExempt(base, version, policy) ? [] : [{ id: 'not-bumped', version, base }],
        };
    return {
        ...rest,
        status: 'ok',
        refusals: [{ id: 'regression', why: 'base', version, base }, ...versionRefusals(version, policy)],
    };
}
export async function judge(version, facts) {
    const { base, policy } = facts;
    const isBelowBase = base && compare(version, base.version) < 0 && !isPlaceholderCycle(version, base);
    if (base && (isUnchangedFrom(base, version) || isBelowBase))
        return stopAtBase(version, base, facts);
    const placement = await placeAmong(facts.releases, version, facts);
    const released = placement.previous?.version;
    const baseline = base && (!released || compare(base.version, released) > 0) ? base.version : released;
    // What is already released is not judged again: no refusal could take it back.
    if (placement.status === 'unchanged')
        return { ...placement, baseline };
    const taken = facts.ignoredTagOf?.(version, placement.previous);
    const inTheWay = taken === undefined ? placement.refusals : [{ id: 'duplicate', why: 'ignored', version, tag: taken }];
    const onStep = inTheWay.length > 0 ? inTheWay : stepRefusals(version, baseline, policy);
    return { ...placement, refusals: inOrder([...onStep, ...versionRefusals(version, policy)]), baseline };
}
