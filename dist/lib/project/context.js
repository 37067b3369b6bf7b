import { globMatcher } from '../rules/glob.js';
import { onDemand } from './on-demand.js';
export function once(compute) {
    let result;
    return () => (result ??= compute());
}
function baseLookup({ base }, { pull }, { repository }) {
    if (base !== '')
        return once(async () => ({ commit: await repository.resolve(base), name: base }));
    if (!pull)
        return undefined;
    return once(async () => ({
        commit: pull.baseCommit ?? (await repository.branchTip(pull.baseBranch)),
        name: pull.baseBranch,
    }));
}
export async function contextOf(settings, run, opened) {
    const { constraint, constraintDialect } = settings;
    const range = constraint === '' ? undefined : (await onDemand.constraint()).readConstraint(constraint, constraintDialect);
    const isIgnored = globMatcher(settings.ignoreTags);
    return {
        ...opened,
        settings,
        policy: { ...settings, range },
        run,
        isIgnored,
        base: baseLookup(settings, run, opened),
    };
}
