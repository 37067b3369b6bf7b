import { remember, tagOfRef } from '../repository/repository.js';
import { Catalog } from '../rules/catalog.js';
import { globMatcher } from '../rules/glob.js';
import { onDemand } from './on-demand.js';
import { once } from './once.js';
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
function listingLookup({ previousVersion, tagPrefix }, isIgnored, { repository }) {
    const named = { tags: undefined, catalog: new Catalog([tagOfRef(previousVersion) ?? previousVersion], () => false) };
    const listings = new Map();
    return async (prefix) => {
        if (previousVersion !== '')
            return named;
        const tags = await repository.listTags(tagPrefix === '' ? '' : prefix);
        return remember(listings, tags, () => ({ tags, catalog: new Catalog(tags.names, isIgnored) }));
    };
}
export async function contextOf(settings, given, opened) {
    const { constraint, constraintDialect } = settings;
    const range = constraint === '' ? undefined : (await onDemand.constraint()).readConstraint(constraint, constraintDialect);
    const isIgnored = globMatcher(settings.ignoreTags);
    const listing = listingLookup(settings, isIgnored, opened);
    const { startedBy } = given;
    const run = startedBy && settings.tag === ''
        ? await (await onDemand.chained()).settleChainedRun(given, startedBy, listing, opened.repository)
        : given;
    const goModule = opened.namedFiles.find(({ path, pattern }) => /(^|\/)go\.mod$/.test(path) && !pattern);
    return {
        repository: opened.repository,
        namedFiles: opened.namedFiles.filter((file) => file !== goModule),
        goModuleFile: goModule?.path,
        settings,
        policy: { ...settings, range },
        run,
        isIgnored,
        listing,
        base: baseLookup(settings, run, opened),
    };
}
